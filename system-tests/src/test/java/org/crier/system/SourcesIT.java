package org.crier.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.mongodb.client.model.Filters;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.crier.testing.portals.FakeSuperset;
import org.crier.testing.portals.LocalServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From the portal, the mailbox and the official page to a subscriber's phone. */
class SourcesIT {
    private static final FakeSuperset portal = new FakeSuperset();
    private static final GreenMail mail = new GreenMail(ServerSetupTest.IMAP.dynamicPort());
    private static final AtomicInteger placed = new AtomicInteger(85);
    private static final LocalServer site = new LocalServer(call -> new LocalServer.Answer(
            call.path().equals("/placements") ? 200 : 404,
            "<ul class=tab-ul><li>2027</ul><div class=tab-containerr><div class=content><div class=scroll_sec><li>"
                    + placed + " students placed"));
    private static GreenMailUser inbox;
    private static Person ira;

    @RegisterExtension
    static final Stack crier = stack();

    private static Stack stack() {
        mail.start();
        inbox = mail.setUser("inbox@lakeside.example", "secret");
        portal.account("ira")
                .post("old", "Last term's drive", "<p>Over</p>", Instant.now().minus(Duration.ofDays(90)));
        Stack stack = new Stack()
                .with("PLCAMENT_EMAIL", inbox.getLogin())
                .with("PLCAMENT_APP_PASSWORD", "secret")
                .with("IMAP_HOST", "127.0.0.1")
                .with("IMAP_PORT", mail.getImap().getPort())
                .with("IMAP_SECURITY", "none")
                .with("MAIL_ALLOWED_SENDERS", "tp@lakeside.example")
                .with("MAIL_POLL_SECONDS", 5)
                .with("OFFICIAL_PAGE_URL", site.url() + "/placements");
        portal.settings("ira").forEach(stack::with);
        return stack;
    }

    private static void arrives(String from, String subject, String rest) {
        inbox.deliver(GreenMailUtil.newMimeMessage(("Authentication-Results: mx.google.com; dmarc=pass header.from="
                        + from.split("@")[1] + "\nFrom: " + from + "\nSubject: " + subject + "\n" + rest)
                .replace("\n", "\r\n")));
    }

    @BeforeAll
    static void importTheBacklog() {
        ira = crier.subscriber("Ira");
        assertThat(crier.admin().ask("/fu", "official:").text()).doesNotContain("failed");
    }

    @AfterAll
    static void stopTheSources() {
        portal.close();
        site.close();
        mail.stop();
    }

    @Test
    void aPortalNoticeArrivesAcrossAnEndedSessionAndTheBacklogDoesNot() {
        portal.account("ira").endSession();
        portal.account("ira").post("n2", "Mock interviews", "<p>Bring two résumés</p>", Instant.now());
        crier.admin().ask("/scrapyyy", "superset: 1 new");
        assertThat(ira.awaitMessage("Mock interviews").text()).contains("two résumés");
        assertThat(crier.database().notices().count(Filters.eq("title", "Last term's drive")))
                .isOne();
        assertThat(ira.inbox()).noneMatch(message -> message.text().contains("Last term"));
    }

    @Test
    void aMailArrivesByItselfAndItsAttachedListReachesTheListedStudent() {
        ira.ask("/me 44105017");
        arrives("tp@lakeside.example", "Quillon shortlist for the online test", """
                Content-Type: multipart/mixed; boundary=b

                --b
                Content-Type: text/csv; name=list.csv

                Roll No;Name;Lab
                44105016;Dev Nair;LAB-3
                44105017;Ira Sen;LAB-7
                --b--
                """);
        assertThat(ira.awaitMessage("Quillon").text()).containsIgnoringCase("your lab: LAB-7");
    }

    @Test
    void aStrangersMailWaitsForTheAdminsButton() {
        arrives("events@tarn.example", "Robotics evening", "\nAll are welcome.");
        crier.admin().ask("/fu email", "email:");
        Posted held = crier.admin().awaitMessage("Mail held: Robotics evening");
        assertThat(ira.inbox()).noneMatch(message -> message.text().contains("Robotics"));
        crier.admin().press(held, "Trust").join();
        ira.awaitMessage("Robotics evening");
        assertThat(crier.admin()
                        .ask("/mail", "Trusted senders")
                        .key("Stop trusting")
                        .text())
                .endsWith("events@tarn.example");
    }

    @Test
    void aChangeOfTheOfficialPageIsTold() {
        placed.set(102);
        assertThat(crier.run("poll", "official").output()).contains("1 new");
        assertThat(ira.awaitMessage("102 students placed").text()).contains("was 85");
    }

    @Test
    void onlyAnAdminPausesPollingAndSeesItsState() {
        assertThat(ira.ask("/kill", "admin").text()).doesNotContain("paused");
        crier.admin().ask("/kill", "Polling is paused");
        crier.admin().ask("/sources", "Next run: paused");
        crier.admin().ask("/resume", "resumed");
        assertThat(crier.admin().ask("/sources", "Last success").text()).doesNotContain("paused", "none yet");
        assertThat(crier.inside(Service.INGEST).get("/q/metrics").text())
                .contains("crier_source_age_seconds{source=\"superset\"}");
    }
}
