package org.crier.ingest.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.mail.Flags;
import java.time.Duration;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crier.ingest.IngestFixture;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.kit.Outages;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Store;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailSourceTest {
    private static final String OFFICE = "tp@lakeside.example";
    private static final String STRANGER = "hr@quillon.example";

    private final IngestFixture fixture = new IngestFixture();
    private final GreenMail server = new GreenMail(ServerSetupTest.IMAP.dynamicPort());
    private final Map<String, String> settings = new HashMap<>();
    private GreenMailUser user;
    private MailFolder folder;

    @BeforeEach
    void start() throws Exception {
        server.start();
        user = server.setUser("inbox@lakeside.example", "app password");
        folder = server.getManagers().getImapHostManager().createMailbox(user, "Notices");
        settings.putAll(Map.of(
                "PLCAMENT_EMAIL",
                user.getLogin(),
                "PLCAMENT_APP_PASSWORD",
                "app password",
                "IMAP_HOST",
                "127.0.0.1",
                "IMAP_PORT",
                String.valueOf(server.getImap().getPort()),
                "IMAP_SECURITY",
                "none",
                "IMAP_FOLDER",
                "Notices",
                "MAIL_ALLOWED_SENDERS",
                "@Lakeside.example"));
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    private MailReviewService review() {
        return new MailReviewService(
                MailSettings.from(new Env(settings)),
                new MailSenderRepository(),
                new HeldMailRepository(),
                fixture.noticePublisher,
                new RetractionService(new SeenMailRepository(), new NoticeRepository(), fixture),
                new MailFileService(fixture.files, new Env(settings)),
                fixture,
                fixture.clock);
    }

    private IngestApi.PollResult poll() {
        return fixture.poll(new MailSource(
                MailSettings.from(new Env(settings)),
                new MailCursorRepository(),
                new SeenMailRepository(),
                fixture.lockouts,
                review(),
                fixture.clock));
    }

    private static String vouched(String from, String subject) {
        return "Authentication-Results: mx.google.com;\r\n dmarc=pass header.from=" + from.split("@")[1] + "\r\n"
                + bare(from, subject);
    }

    private static String bare(String from, String subject) {
        return "From: " + from + "\r\nSubject: " + subject + "\r\n\r\nAbout " + subject;
    }

    private void arrives(String mail) {
        folder.appendMessage(GreenMailUtil.newMimeMessage(mail), new Flags(), Date.from(fixture.later()));
    }

    private String buttonOf(int message, int column) {
        return fixture.messages
                .get(message)
                .buttons()
                .get(0)
                .get(column)
                .action()
                .split(":")[1];
    }

    @Test
    void theBacklogIsSilentNewMailIsSentOnceAndAllStaysUnread() {
        arrives(vouched(OFFICE, "Old"));
        assertThat(poll().summary()).isEqualTo("0 new, 1 imported silently");
        arrives(vouched(OFFICE, "Fresh"));
        poll();
        poll();
        arrives(vouched(OFFICE, "Fresh"));
        poll();
        assertThat(fixture.sent()).containsExactly("Fresh");
        assertThat(fixture.notices)
                .last()
                .returns("email", RawNotice::source)
                .returns("<p>About Fresh</p>", RawNotice::content);
        assertThat(folder.getUnseenCount()).isEqualTo(3);
    }

    @Test
    void theCursorWaitsForTheBrokerAndAnInterruptedImportStaysSilent() {
        arrives(vouched(OFFICE, "Old 1"));
        arrives(vouched(OFFICE, "Old 2"));
        fixture.brokerFailsAfter(1);
        assertThatThrownBy(this::poll).isInstanceOf(Outages.Unavailable.class);
        arrives(vouched(OFFICE, "Fresh"));
        fixture.brokerReturns();
        assertThat(poll().summary()).isEqualTo("1 new, 1 imported silently");
        assertThat(fixture.notices).extracting(RawNotice::title).containsExactly("Old 1", "Old 2", "Fresh");
    }

    @Test
    void aRenumberedFolderSendsOnlyWhatWasMissed() {
        poll();
        arrives(vouched(OFFICE, "Known"));
        poll();
        arrives("Date: 1 Jan 2025 10:00 +0000\r\n" + vouched(OFFICE, "Restored from an archive"));
        arrives(vouched(OFFICE, "Missed"));
        fixture.database
                .store("MailCursors", MailCursor.class)
                .collection()
                .updateMany(Store.ALL, Updates.combine(Updates.inc("uidValidity", -1), Updates.set("lastUid", 900)));
        poll();
        assertThat(fixture.sent()).containsExactly("Known", "Missed");
    }

    @Test
    void aStrangersMailIsHeldUntilReleasedAndTheNextIsHeldAgain() {
        poll();
        arrives(vouched(STRANGER, "Walk-in <drive>"));
        assertThat(poll().held()).isOne();
        assertThat(fixture.notices).isEmpty();
        assertThat(fixture.texts().get(0)).contains("Walk-in <drive>", STRANGER, "not a trusted sender");
        assertThat(review().release(buttonOf(0, 0))).contains(new IngestApi.Released(STRANGER, 1));
        assertThat(review().release(buttonOf(0, 0))).isEmpty();
        arrives(vouched(STRANGER, "Another"));
        poll();
        assertThat(fixture.sent()).containsExactly("Walk-in <drive>");
    }

    @Test
    void trustCoversASendersGenuineMailOnlyAndCanBeWithdrawn() {
        poll();
        arrives(vouched(STRANGER, "First"));
        arrives(bare(STRANGER, "Forged"));
        arrives(vouched(STRANGER, "Second"));
        poll();
        review().trust(buttonOf(0, 1));
        arrives(vouched(STRANGER, "Third"));
        poll();
        review().distrust(review().overview().trusted().get(1).id());
        arrives(vouched(STRANGER, "Fourth"));
        poll();
        assertThat(fixture.sent()).containsExactly("First", "Second", "Third");
        assertThat(review().overview().held()).extracting(IngestApi.Held::title).containsExactly("Fourth", "Forged");
    }

    @Test
    void anAllowedAddressAloneIsNotEnough() {
        poll();
        arrives(bare(OFFICE, "No verdict"));
        arrives("Authentication-Results: mx.google.com; dmarc=fail\r\n" + vouched(OFFICE, "The sender's own verdict"));
        arrives(vouched(OFFICE, "Two senders").replace("From: ", "From: " + STRANGER + ", "));
        arrives(vouched(STRANGER, "Only in the name")
                .replace("From: " + STRANGER, "From: \"" + OFFICE + "\" <" + STRANGER + ">"));
        assertThat(poll().summary()).isEqualTo("0 new, 4 held for an admin");
    }

    @Test
    void strangersInTheBacklogMakeOneQuestionAndTheirOldMailStaysSilent() {
        arrives(vouched(STRANGER, "Old 1"));
        arrives(vouched(STRANGER, "Old 2"));
        poll();
        poll();
        assertThat(fixture.messages).hasSize(1);
        assertThat(review().trust(buttonOf(0, 0))).contains(new IngestApi.Released(STRANGER, 2));
        assertThat(fixture.sent()).isEmpty();
        assertThat(review().propose(List.of("HR <" + STRANGER + ">", OFFICE, "New <Jobs@Tarn.example>", "junk")))
                .containsExactly("jobs@tarn.example");
    }

    @Test
    void aMailThatCannotBeReadIsHeldAndTheNextGoesOn() {
        poll();
        String parts = "--b\r\n\r\nx\r\n".repeat(250) + "--b--\r\n";
        arrives("Content-Type: multipart/mixed; boundary=b\r\n" + vouched(OFFICE, "Odd") + "\r\n" + parts);
        arrives(vouched(OFFICE, "Next"));
        assertThat(poll().summary()).isEqualTo("1 new, 1 held for an admin");
        assertThat(fixture.texts().get(0)).contains("Odd", "only its subject could be read");
    }

    @Test
    void anAutomaticReplyIsNotPublished() {
        poll();
        arrives("Auto-Submitted: auto-replied\r\n" + vouched(OFFICE, "Away until Monday"));
        arrives(vouched(OFFICE, "Next"));
        poll();
        assertThat(fixture.sent()).containsExactly("Next");
    }

    @Test
    void aFileIsStoredAndItsRecordCarriesOnlyItsId() {
        poll();
        arrives("Content-Type: application/pdf; name=brief.pdf\r\n" + vouched(OFFICE, "Brief"));
        poll();
        RawFile file = fixture.notices.get(0).files().get(0);
        assertThat(file.content()).isNull();
        assertThat(fixture.files.bytes(file.id()).orElseThrow()).asString(UTF_8).startsWith("About Brief");
    }

    @Test
    void aWrongPasswordIsToldOnceAndANewOneIsTriedAtOnce() {
        settings.put("PLACEMENT_APP_PASSWORD", "revoked");
        assertThatThrownBy(this::poll).isInstanceOf(LoginGuard.Refused.class);
        user.setPassword("revoked");
        assertThatThrownBy(this::poll).as("not tried again").isInstanceOf(LoginGuard.Refused.class);
        assertThat(fixture.texts()).singleElement().asString().contains("app password");
        user.setPassword("new");
        settings.put("PLACEMENT_APP_PASSWORD", "new");
        assertThat(poll().error()).isNull();
    }

    @Test
    void thePasswordIsNotSentWhereTlsIsExpectedAndMissing() {
        settings.put("IMAP_SECURITY", "starttls");
        assertThatThrownBy(this::poll).isInstanceOf(RemoteFailure.class).hasMessageContaining("STARTTLS");
    }

    @Test
    void aMissingFolderIsNamed() {
        settings.put("IMAP_FOLDER", "Jobs");
        assertThatThrownBy(this::poll).hasMessageContaining("no folder Jobs");
    }

    @Test
    void heldMailIsKeptForThirtyDays() {
        poll();
        arrives(vouched(STRANGER, "Walk-in"));
        poll();

        fixture.clock.advance(Duration.ofDays(30).minusMinutes(1));
        poll();
        assertThat(review().overview().held()).extracting(IngestApi.Held::title).containsExactly("Walk-in");

        fixture.clock.advance(Duration.ofMinutes(2));
        poll();
        assertThat(review().overview().held()).isEmpty();
    }
}
