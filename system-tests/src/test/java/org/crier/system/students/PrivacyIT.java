package org.crier.system.students;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Release;
import org.crier.system.harness.Stack;
import org.crier.system.school.SchoolSteps;
import org.crier.testing.ModelStandIn;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A marker stands in each kind of private place. Each kind of viewer must find exactly those that are theirs to see. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(Release.BEFORE_SHORT_CLASSES)
class PrivacyIT {
    private static final String THROUGH = "Throughby";
    private static final String OUT = "Outwick";
    private static final String OWN_CELL = "OWNKEY7";
    private static final String OTHERS_CELL = "OTHERKEY3";
    private static final String PROSE_NAME = "Proselund";
    private static final String CREDENTIAL = "Tulip4471";
    private static final String RECALLED = "recalledword";
    private static final String ERASED = "erasedword";
    private static final String CASTE = "Castemark";
    private static final String TEACHERS_WORDS = "feverword";
    private static final List<String> MARKERS = List.of(
            THROUGH, OUT, OWN_CELL, OTHERS_CELL, PROSE_NAME, CREDENTIAL, RECALLED, ERASED, CASTE, TEACHERS_WORDS);
    private static final List<String> SEARCHES = List.of("Orbis", "dues", "minutes");
    private static final ModelStandIn gemini = new ModelStandIn();
    private static final List<String> ids = new ArrayList<>();

    @RegisterExtension
    static final Stack crier = new Stack()
            .with("GOOGLE_API_KEY", "k-1")
            .with("GEMINI_API_URL", gemini.url())
            .with("CRIER_API_LIMIT", 100_000)
            .with("CRIER_PAGE_LIMIT", 100_000);

    private static Person subscriber;
    private static Person concerned;
    private static RawNotice recalled;

    @BeforeAll
    static void plant() {
        subscriber = crier.subscriber("Una");
        concerned = crier.subscriber("Dev");
        concerned.ask("/me 47205002", "saved");
        publish("Orbis test result", """
            <p>Join https://meet.example.org/j/5?pwd=%1$s with the passcode %1$s</p>
            <table><tr><td>Roll No</td><td>Name</td><td>Marks</td><td>Caste</td><td>Result</td></tr>
            <tr><td>47205001</td><td>Ira %2$s</td><td>%3$s</td><td>%6$s</td><td>Qualified</td></tr>
            <tr><td>47205002</td><td>Dev %4$s</td><td>%5$s</td><td>%6$s</td><td>Not qualified</td></tr></table>""".formatted(CREDENTIAL, THROUGH, OTHERS_CELL, OUT, OWN_CELL, CASTE));
        publish("Hostel dues", "<p>We have not heard from Tavish %s.</p>".formatted(PROSE_NAME));
        recalled = publish("Board minutes", "<p>it was %s.</p>".formatted(RECALLED));
        RawNotice erased = publish("Council minutes", "<p>all is %s.</p>".formatted(ERASED));
        crier.as(Tokens.PUBLISHER)
                .post("/api/notices/" + recalled.key() + "/recall", "")
                .expect(403);
        crier.as(Tokens.ADMIN)
                .post("/api/notices/" + recalled.key() + "/recall", "")
                .expect(200);
        crier.as(Tokens.ADMIN)
                .send("DELETE", "/api/notices/" + erased.key(), "")
                .expect(200);
        crier.publish(new RawNotice(
                recalled.id(),
                recalled.source(),
                recalled.title(),
                recalled.content() + "<p>again</p>",
                null,
                recalled.publishedAt(),
                Instant.now(),
                null,
                false));
        plantPost();
        publish("Library closed", "<p>The library is closed on Friday.</p>");
        await().until(() -> Stream.of(subscriber, concerned)
                .allMatch(person -> person.inbox("minutes").isEmpty()));
    }

    private static void plantPost() {
        crier.as(Tokens.ADMIN)
                .header("Content-Type", "text/csv")
                .post("/api/roster", "Student,Class,Parent 1\nKit Marsh,Maple,Una Marsh\n")
                .expect(200);
        Person parent = SchoolSteps.join(crier, "Una Marsh");
        SchoolSteps.send(
                crier.admin(), "Please collect him from the nurse before lunch.\nIt is " + TEACHERS_WORDS, "Kit Marsh");
        parent.awaitMessage(TEACHERS_WORDS);
    }

    @AfterAll
    static void stop() {
        gemini.close();
    }

    @Test
    @Order(1)
    void strangersAndTheModelFindNone() {
        Person stranger = crier.telegram().person("Zed");
        stranger.ask("/me 47205001", "saved");
        String seen = Walk.routes(crier, crier.http(), ids)
                + Walk.routes(crier, crier.as(Tokens.PUBLISHER), ids)
                + Walk.pages(crier.http(), ids)
                + Walk.pages(Walk.signedIn(crier, stranger), ids)
                + Walk.chat(crier, stranger, SEARCHES);

        assertThat(markersIn(seen)).isEmpty();
        assertThat(seen).contains("Orbis test result", "closed on Friday");
        assertThat(MARKERS)
                .allSatisfy(marker -> assertThat(crier.http()
                                .get("/api/notices?q=" + marker)
                                .json()
                                .get("items"))
                        .isEmpty());
        assertThat(gemini.requests()).hasSize(ids.size());
        assertThat(markersIn(gemini.requests().toString())).containsExactly(RECALLED, ERASED);
    }

    @Test
    @Order(2)
    void aSubscriberFindsTheTextAndWhoWentThrough() {
        assertThat(seenBy(subscriber)).containsExactly(THROUGH, PROSE_NAME, CREDENTIAL);
        assertThat(subscriber.ask("/search " + OUT).text()).startsWith("No notice has");
    }

    @Test
    @Order(3)
    void aStudentAlsoFindsTheirOwnRow() {
        assertThat(seenBy(concerned)).containsExactly(THROUGH, OUT, OWN_CELL, PROSE_NAME, CREDENTIAL);
    }

    @Test
    @Order(4)
    void anAdminFindsAllThatIsKept() {
        assertThat(markersIn(Walk.readingRoutes(crier, crier.as(Tokens.ADMIN), ids)))
                .containsExactly(THROUGH, OUT, OWN_CELL, OTHERS_CELL, PROSE_NAME, CREDENTIAL, RECALLED);
    }

    @Test
    @Order(5)
    void aRecalledOfferLeavesTheStatisticsWithItsMail() {
        RawNotice mail = crier.publish(
                "Tessary: final selects",
                "<p>The following students have been selected by Tessary at 12 LPA.</p><ol><li>Ira Voss (47205011)</li></ol>");
        subscriber.awaitMessage("placed at Tessary");
        assertThat(crier.http().get("/api/stats").text()
                        + crier.http().get("/api/offers").text())
                .contains("Tessary");

        crier.admin()
                .press(crier.admin().ask("/recall placed Tessary", "Recall this?"), "Recall")
                .join();
        crier.admin().awaitMessage("Recalled:");

        assertThat(Walk.routes(crier, crier.http(), List.of(mail.key()))).doesNotContain("Tessary");
    }

    @Test
    @Order(6)
    void aSettingClosesTheFeedButNotTheBot() {
        crier.stop();
        crier.with("CRIER_PRIVATE_FEED", true).start();
        Person newcomer = crier.telegram().person("Kit");

        assertThat(Walk.routes(crier, crier.http(), ids) + Walk.pages(crier.http(), ids) + newcomer.ask("/recent"))
                .doesNotContain("Library closed");
        newcomer.ask("/start", "Every new notice");
        newcomer.ask("/recent", "Library closed");
    }

    /** Each notice has people beside a private cell, under headings, in a case and in a container that a seeded generator chooses. */
    @Test
    @Order(8)
    void aPrivateCellBesideAPersonReachesNobodyElse() {
        Random random = new Random(4471);
        List<String> planted = new ArrayList<>();
        for (int at = 0; at < 2 * PeopleSheet.Container.values().length; at++) {
            RawNotice notice = crier.publish(PeopleSheet.random(random)
                    .notice("Circular " + (at + 100), PeopleSheet.Container.values()[at / 2]));
            subscriber.awaitMessage(notice.title());
            planted.add(notice.key());
        }
        Http browser = Walk.signedIn(crier, subscriber);

        String seen = Walk.pages(browser, planted)
                + Walk.routes(crier, browser, planted)
                + Walk.routes(crier, crier.http(), planted)
                + subscriber.inbox("Circular")
                + gemini.requests();

        assertThat(seen)
                .contains("Circular 100", "waits for the office")
                .doesNotContainIgnoringCase(PeopleSheet.PRIVATE_CELL);
        assertThat(planted)
                .as("no file is handed out")
                .allSatisfy(id -> assertThat(
                                crier.database().notices().get(id).orElseThrow().files())
                        .allMatch(file -> file.id() == null));
    }

    /** After the other walks, since an admin's buttons change things. */
    @Test
    @Order(7)
    void anAdminsPagesAndCommandsShowNothingThatIsNotKept() {
        String seen = Walk.pages(Walk.signedIn(crier, crier.admin()), ids) + Walk.chat(crier, crier.admin(), SEARCHES);

        assertThat(markersIn(seen)).contains(THROUGH, OUT, OTHERS_CELL).doesNotContain(CASTE, ERASED);
    }

    private static List<String> seenBy(Person person) {
        Http browser = Walk.signedIn(crier, person);
        return markersIn(
                Walk.pages(browser, ids) + Walk.routes(crier, browser, ids) + Walk.chat(crier, person, SEARCHES));
    }

    private static List<String> markersIn(String text) {
        return MARKERS.stream().filter(text::contains).toList();
    }

    private static RawNotice publish(String title, String content) {
        RawNotice notice = crier.publish(title, content);
        Stream.of(subscriber, concerned).forEach(person -> person.awaitMessage(title));
        ids.add(notice.key());
        return notice;
    }
}
