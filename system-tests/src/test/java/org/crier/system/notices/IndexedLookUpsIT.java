package org.crier.system.notices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.NoticeWords;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** MongoDB's profiler says how much of what grows with the years is read for a look-up or a delivery. */
class IndexedLookUpsIT {
    private static final int ARCHIVED = 150;
    private static final List<String> GROWING = List.of(
            "Notices",
            "RecalledNotices",
            "NoticeVersions",
            "NoticeThreads",
            "DriveRecords",
            "NoticeReadings",
            "OfferEntries",
            "Jobs",
            "PlacementOffers",
            "FanOuts",
            "Deliveries",
            "Omissions",
            "JobMarks",
            "AnsweredUpdates",
            "SilentMessages",
            "Deadlines");

    @RegisterExtension
    static final Stack crier = new Stack();

    static Person ira;

    @BeforeAll
    static void storeAnArchive() {
        Program.MONGOD.require();
        ira = crier.subscriber("Ira");
        ira.ask("/me 22104518");
        for (int number = 0; number < ARCHIVED; number++) {
            crier.publish(new RawNotice(
                    "old-" + number,
                    "test",
                    "Open for applications - Firm" + number + "'s Job Profile - Analyst",
                    "<p>Deadline for applications is <b>March, 04, 02:00 PM</b></p>",
                    null,
                    Instant.parse("2024-03-01T00:00:00Z").plus(Duration.ofMinutes(number)),
                    null,
                    null,
                    true));
        }
        crier.publish(
                "Halcyon Grid - shortlist for online test",
                "<ol><li>Ira Menon (22104518)</li><li>Dev Rao (22104519)</li></ol>");
        ira.awaitMessage("Halcyon Grid");
    }

    @Test
    void noLookUpAndNoDeliveryReadsTheArchive() {
        MongoDatabase database = crier.database().mongo();
        Http browser = crier.browserOf(ira);
        database.runCommand(new Document("profile", 2));

        crier.publish(
                "Quillon Labs is hiring Analysts",
                "<p>Apply by " + LocalDate.now(ZoneOffset.UTC).plusDays(9) + ", 5 PM.</p>");
        ira.awaitMessage("Quillon Labs");
        assertThat(ira.ask("/mine").text()).contains("Halcyon Grid");
        assertThat(ira.ask("/jobs").text()).contains("Quillon Labs");
        assertThat(ira.ask("/recent").text()).contains("Quillon Labs");
        assertThat(ira.ask("/search halcyon").text()).contains("Halcyon Grid");
        ira.ask("/calendar");
        for (String page :
                List.of("/", "/?category=job_posting", "/?company=Firm7", "/jobs", "/api/jobs", "/api/notices?q=hal")) {
            browser.get(page).expect(200);
        }
        database.runCommand(new Document("profile", 0));

        List<Document> operations = database.getCollection("system.profile")
                .find(Filters.in(
                        "ns",
                        GROWING.stream()
                                .map(name -> database.getName() + "." + name)
                                .toList()))
                .into(new ArrayList<>());
        assertThat(operations).hasSizeGreaterThan(20);
        assertThat(operations.stream()
                        .filter(operation -> "COLLSCAN".equals(operation.getString("planSummary"))
                                || operation.getInteger("docsExamined", 0) > ARCHIVED / 3)
                        .map(operation -> operation.get("planSummary") + " " + operation.get("command")))
                .isEmpty();
    }

    @Test
    void noticesStoredWithoutWordsAreFoundAfterAStart() {
        crier.database()
                .notices()
                .collection()
                .updateMany(
                        Filters.empty(),
                        Updates.combine(Updates.unset(NoticeWords.FIELD), Updates.unset(NoticeWords.PRESENT)));
        crier.database().mongo().getCollection("NoticeReadings").drop();
        crier.restart();

        await().untilAsserted(
                        () -> assertThat(ira.ask("/search halcyon").text()).contains("Halcyon Grid"));
    }
}
