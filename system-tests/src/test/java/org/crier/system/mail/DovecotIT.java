package org.crier.system.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Base64;
import java.util.UUID;
import org.crier.sandbox.chats.Person;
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
                .with("IMAP_CA_FILE", dovecot.certificate.certificatePem())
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

        crier.with("IMAP_CA_FILE", "");
        assertThat(crier.run("doctor").output()).containsPattern("FAIL +Mail .*certification path");
    }

    @Test
    void aMalformedAddressStopsNoOtherMail() throws IOException {
        Person dev = crier.subscriber("Dev");
        crier.admin().ask("/fu email", "email:");
        dovecot.deliver("From: \"Shop <@>, <<sale@@shop.example\nTo: :;;<\nSubject: Bargains\n\nBuy now.\n");
        dovecot.deliver(mail("Gym hours"));
        crier.admin().ask("/fu email", "email:");

        dev.awaitMessage("Gym hours");
        crier.admin().awaitMessage("Bargains");
        assertThat(dev.inbox("Bargains")).isEmpty();
    }

    @Test
    void aReplyThatTakesANoticeBackAsksTheAdmins() throws IOException {
        Person tara = crier.subscriber("Tara");
        crier.admin().ask("/fu email", "email:");
        dovecot.deliver(mail("Bus to the fair"));
        crier.admin().ask("/fu email", "email:");
        tara.awaitMessage("Bus to the fair");
        dovecot.deliver(
                mail("Re: Bus to the fair").replace("Bring", "Please ignore this, it was sent by mistake.\n\n> Bring"));
        crier.admin().ask("/fu email", "email:");

        assertThat(tara.awaitMessage("sent by mistake").text()).doesNotContain("résumé");
        assertThat(crier.admin().awaitMessage("Recall “Bus to the fair”?").key("Recall the notice"))
                .isNotNull();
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
