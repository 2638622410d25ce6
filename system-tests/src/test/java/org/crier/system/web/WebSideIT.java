package org.crier.system.web;

import java.io.IOException;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

/** The REST API and the web app, on one installation. */
class WebSideIT {
    /** Not an extension here: each nested class would inherit it, and start it anew. */
    static final Stack crier = new Stack()
            .with("CRIER_TRUSTED_PROXIES", "127.0.0.1")
            .with("CRIER_PUSH_HOSTS", "https://push.invalid")
            .with("CRIER_LINKS", "Timetable=https://college.example/timetable");

    @BeforeAll
    static void start() {
        Campus.fill(crier.start().database());
    }

    @AfterAll
    static void stop() throws IOException {
        crier.close();
    }

    @Nested
    class Api extends ApiCases {
        Api() {
            super(crier);
        }
    }

    @Nested
    class Sessions extends SessionCases {
        Sessions() {
            super(crier);
        }
    }

    @Nested
    class InChromium extends BrowserCases {
        InChromium() {
            super(crier);
        }
    }
}
