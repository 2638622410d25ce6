package org.crier.kit.logs;

import org.jboss.logging.MDC;

/** Puts one id on every log line about a notice, in whichever service it is written. */
public final class Trace {
    static final String FIELD = "notice";

    private Trace() {}

    public static void run(String id, Runnable work) {
        MDC.put(FIELD, id);
        try {
            work.run();
        } finally {
            MDC.remove(FIELD);
        }
    }
}
