package org.crier.formatter.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.offers.OfferService;
import org.crier.formatter.pipeline.NoticeRecallService;
import org.crier.kit.text.NoticeText;
import org.crier.model.Json;
import org.crier.model.drive.Drive;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Offer;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.testing.TestDatabase;
import org.crier.testing.quarkus.ServiceTestBeans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notices are stored by today's pipeline, and then stripped of all that an earlier release did not store. */
@QuarkusTest
class ReadingMigrationTest {
    private final Database database = TestDatabase.ofService();
    private final FormatterFixture formatter = new FormatterFixture(ServiceTestBeans.bean(Archive.class), Map.of());
    private final ReadingMigration migration = ServiceTestBeans.bean(ReadingMigration.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Final shortlist for Orbis's Analyst | Stage 3                                  | SELECTED
            Orbis shortlist                     | These students are shortlisted.          | THROUGH
            Orbis shortlist                     | These students could not clear the test. | OUT
            Orbis shortlist                     | Inka selection nahi hua.                 | LISTED
            """)
    void aListOfFormatOneGetsItsOutcomes(String title, String words, StudentOutcome outcome) {
        FormattedNotice message = formatter.post(title, "<p>" + words + "</p>" + PortalSamples.list(1, 2));
        List<Document> bare = formatter.stored(message).students().stream()
                .map(student -> new Document("name", student.name()).append("enrollment", student.enrollment()))
                .toList();
        database.notices().update(message.about().noticeId(), Updates.set("students", bare));

        upgrade();

        assertThat(formatter.stored(message).students())
                .extracting(Student::enrollment, Student::outcome)
                .containsExactly(tuple(PortalSamples.number(1), outcome), tuple(PortalSamples.number(2), outcome));
        assertThat(migration.run()).as("a second run has nothing to do").isFalse();
    }

    @Test
    void aNoticeOfFormatOneLosesWhatMayNoLongerBeShown() {
        FormattedNotice message = formatter.post(
                "Orbis test result",
                "<p>Passcode: Tulip71</p>"
                        + PortalSamples.table(
                                "Roll No|Name|Result",
                                "47205001|Ira Voss|Shortlisted",
                                "47205002|Dev Quen|Not selected"));
        Notice now = formatter.stored(message);
        String old =
                "📋 <b>Orbis test result</b>\n\nPasscode: Tulip71\n\n👥 <b>2 students listed</b>%s\n\n<i>Desk · Mon 2 Mar, 9:00 AM</i>";
        String rows = "\n1. Ira Voss (47205001) · CL2 · 81.5 · OBC\n2. Dev Quen (47205002) · CL3 · 12.5";
        database.notices()
                .put(now.showing(
                        now.title(),
                        "Desk",
                        now.facts(),
                        now.students().stream()
                                .map(student -> student.withColumns(
                                        List.of(new Detail("Lab", "CL2"), new Detail("Caste", "OBC"))))
                                .toList(),
                        old.formatted(rows),
                        old.formatted(rows),
                        old.formatted("")));

        upgrade();

        Notice migrated = formatter.stored(message);
        assertThat(List.of(migrated.message(), migrated.fullText()))
                .allSatisfy(text -> assertThat(text)
                        .contains("Tulip71", "Ira Voss (47205001) · CL2", "Desk")
                        .doesNotContain("Quen", "81.5"));
        assertThat(migrated.publicText()).doesNotContain("Tulip71");
        assertThat(Json.text(List.of(migrated, formatter.archive.all(ReadingRecord.class))))
                .doesNotContain("OBC");
    }

    @Test
    void aDriveOfFormatTwoIsWorkedOutAndItsNoticesStayAsTheyAre() {
        formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));
        formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 15, 09:00 AM"));
        formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 3));
        formatter.post("Quillon test", "The Quillon coding round is rescheduled to 20 Sept, 2 PM.<br>Venue: Hall 4");
        List<Notice> notices = formatter.archive.all(Notice.class);
        List<Drive> drives = formatter.archive.all(Drive.class);
        ServiceTestBeans.bean(MigrationRepository.class).insertIfAbsent(new MigrationRepository.Done("disclosure"));

        upgrade();

        assertThat(formatter.archive.all(Notice.class)).isEqualTo(notices);
        assertThat(formatter.archive.all(Drive.class))
                .hasSize(1)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("activeAt")
                .isEqualTo(drives);
    }

    @Test
    void anOldMailsOffersGoWithItsRecallAndImportedOnesStay() {
        FormattedNotice mail = formatter.post(
                "Orbis offers", "These students have been offered by Orbis. CTC: 6 LPA" + PortalSamples.list(1, 1));
        Instant at = formatter.stored(mail).publishedAt();
        database.offers()
                .put(OfferService.offer(
                        "Orbis",
                        List.of(),
                        List.of(
                                new Offer.Placed("Ved Nair", "1", null, 5.0, Instant.EPOCH),
                                new Offer.Placed("Ila", PortalSamples.number(1), null, 6.0, at)),
                        List.of(),
                        null,
                        Instant.EPOCH,
                        at));

        upgrade();
        ServiceTestBeans.bean(NoticeRecallService.class).recall(mail.about().noticeId(), false);

        assertThat(database.offers().find(Store.ALL).get(0).students())
                .extracting(Offer.Placed::name)
                .containsExactly("Ved Nair");
    }

    private void upgrade() {
        List.of(NoticeText.COLLECTION, "DriveRecords")
                .forEach(name -> database.mongo().getCollection(name).drop());
        assertThat(migration.run()).isTrue();
    }

    @Test
    void aNoticeThatWasEditedAfterItsRepostStillStands() {
        String posted = PortalSamples.posting("September, 14, 09:00 AM");
        FormattedNotice first = formatter.post("first", PortalSamples.POSTING, posted);
        formatter.clock.advance(Duration.ofHours(1));
        FormattedNotice again = formatter.post(PortalSamples.POSTING, posted.replace("14,", "15,"));
        database.notices().update(first.about().noticeId(), Updates.set("superseded", false));
        database.notices().update(again.about().noticeId(), Updates.set("superseded", true));
        upgrade();
        assertThat(formatter.archive.all(Drive.class))
                .extracting(drive -> drive.posting().noticeId())
                .containsExactly(first.about().noticeId());
    }
}
