package org.crier.system.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Base64;
import java.util.UUID;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.ServerCertificate;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Mail from a real IMAP server, over TLS with a certificate of the college's own. */
class DovecotIT {
    @AutoClose
    private static Dovecot dovecot;

    @AutoClose
    private static Stack crier;

    @BeforeAll
    static void start() throws Exception {
        dovecot = new Dovecot();
        dovecot.deliver(mail("Last year's timetable"));
        crier = new Stack()
                .with("PLACEMENT_EMAIL", Dovecot.ADDRESS)
                .with("PLACEMENT_APP_PASSWORD", Dovecot.PASSWORD)
                .with("IMAP_HOST", "127.0.0.1")
                .with("IMAP_PORT", dovecot.tlsPort)
                .with("MAIL_ALLOWED_SENDERS", "@lakeside.example")
                .with("MAIL_AUTH_SERVER", "none")
                .with("JAVA_TOOL_OPTIONS", trusting())
                .start();
    }

    @Test
    void newMailArrivesOverTlsAndStaysUnread() throws IOException {
        Person ira = crier.subscriber("Ira");
        crier.admin().ask("/fu email", "email:");

        dovecot.deliver(mail("Café closed on Friday"));
        crier.admin().ask("/fu email", "email:");

        assertThat(ira.awaitMessage("Café closed on Friday").text()).contains("Bring your résumé");
        assertThat(ira.inbox("timetable")).isEmpty();
        assertThat(dovecot.anyMarkedSeen()).isFalse();
        assertThat(dovecot.log().lines().filter(line -> line.contains("Login: user=")))
                .isNotEmpty()
                .allMatch(line -> line.contains(" TLS"));
        assertThat(crier.log()).doesNotContain(Dovecot.PASSWORD);
    }

    @Test
    void theDoctorSignsInByStartTlsButNotToAServerThatNobodyVouchesFor() {
        crier.with("IMAP_SECURITY", "starttls").with("IMAP_PORT", dovecot.startTlsPort);
        assertThat(crier.run("doctor").output()).contains("signed in as " + Dovecot.ADDRESS);

        crier.with("JAVA_TOOL_OPTIONS", "");
        assertThat(crier.run("doctor").output()).containsPattern("FAIL +Mail .*certification path");
    }

    private static String trusting() {
        return "-Djavax.net.ssl.trustStore=%s -Djavax.net.ssl.trustStorePassword=%s"
                .formatted(dovecot.certificate.trustStore(), ServerCertificate.PASSWORD);
    }

    private static String mail(String subject) {
        return """
                From: Placement Office <office@lakeside.example>
                Subject: =?UTF-8?B?%s?=
                Message-ID: <%s@lakeside.example>
                Content-Type: text/plain; charset=UTF-8

                Bring your résumé.
                """.formatted(Base64.getEncoder().encodeToString(subject.getBytes(UTF_8)), UUID.randomUUID());
    }
}
