package org.crier.system.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.ScheduledNotice;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A recall holds whenever it arrives, and takes back what people fetched. */
class RecallIT {
    @RegisterExtension
    static final Stack crier = Stack.shared();

    @Test
    void aRecallHoldsWhileTheNoticeWaitsToBeRead() {
        Person ira = crier.subscriber("Ira");
        List<RawNotice> notices = new ArrayList<>();
        for (String hall : List.of("Alder", "Birch", "Cedar")) {
            notices.add(silent(notice(hall + " hall: seats for the entrance test", table(3000), List.of())));
        }
        RawNotice wrong = notice("The mess fee is doubled", "<p>Pay by Monday.</p>", List.of());
        notices.add(wrong);
        crier.kafka().send(Topics.RAW_NOTICES, notices.toArray());

        recall(wrong);

        crier.publish("The mess fee is unchanged", "<p>Nothing is due.</p>");
        ira.awaitMessage("The mess fee is unchanged");
        await().until(() -> ira.inbox("is doubled").isEmpty());
        crier.http().get("/api/notices/" + wrong.key()).expect(404);
        crier.as(Tokens.ADMIN).post("/api/notices/no-such-notice/recall", "{}").expect(404);
    }

    @Test
    void aRecallHoldsForANoticeThatWasScheduledAndIsThenPostedAtOnce() {
        RawNotice wrong = silent(notice("The pool opens at five", "<p>Bring a cap.</p>", List.of()));
        scheduleForTomorrow(wrong);
        crier.kafka().send(Topics.RAW_NOTICES, silent(notice("Seats in Fir hall", table(3000), List.of())), wrong);

        recall(wrong);

        awaitAllRead();
        assertThat(crier.database().notices().get(wrong.key())).isEmpty();
    }

    @Test
    void thePageRecallsANoticeThatWaitsToBeRead() {
        Http browser = crier.browserOf(crier.admin()).header("Origin", crier.url());
        String csrf = browser.get("/admin/write").text().replaceFirst("(?s).*name=\"csrf\" value=\"([^\"]+)\".*", "$1");
        RawNotice wrong = notice("The gym is closed for good", "<p>Return your key.</p>", List.of());
        crier.kafka().send(Topics.RAW_NOTICES, silent(notice("Seats in Elm hall", table(3000), List.of())), wrong);

        String page = browser.header("Content-Type", "application/x-www-form-urlencoded")
                .post("/admin/notices/" + wrong.key() + "/recall", "sure=on&csrf=" + csrf)
                .expect(200)
                .text();

        assertThat(page).contains("It is recalled.");
        awaitAllRead();
        assertThat(crier.database().notices().get(wrong.key())).isEmpty();
    }

    @Test
    void theBotRecallsAMessageThatWaitsForTheDispatcher() {
        Person ira = crier.subscriber("Ira");
        Audience nobody = Audience.person(crier.telegram().person("Nobody").id());
        List<FormattedNotice> messages = new ArrayList<>();
        IntStream.range(0, 100).forEach(n -> messages.add(FormattedNotice.of("ahead-" + n, nobody, "Ahead " + n)));
        messages.add(FormattedNotice.of("wrong-gate", Audience.person(ira.id()), "Use the north gate"));
        messages.add(FormattedNotice.of("right-gate", Audience.person(ira.id()), "Use the south gate"));
        crier.kafka().send(Topics.FORMATTED_NOTICES, messages.toArray());

        crier.admin().ask("/recall wrong-gate", "Recalled");

        ira.awaitMessage("Use the south gate");
        await().until(() -> ira.inbox("north gate").isEmpty());
    }

    @Test
    void theBotRecallsByTheSourcesIdWhatIsUnreadOrScheduled() {
        RawNotice scheduled = silent(notice("The lab moves to the annex", "<p>From May.</p>", List.of()));
        scheduleForTomorrow(scheduled);
        RawNotice unread = silent(notice("The canteen is shut", "<p>Eat at home.</p>", List.of()));
        crier.kafka().send(Topics.RAW_NOTICES, silent(notice("Seats in Yew hall", table(3000), List.of())), unread);

        crier.admin().ask("/recall " + unread.id(), "Recalled");
        crier.admin().ask("/recall " + scheduled.id(), scheduled.id());

        awaitAllRead();
        assertThat(crier.database().notices().get(unread.key())).isEmpty();
        assertThat(crier.database()
                        .store("ScheduledNotices", ScheduledNotice.class)
                        .get(scheduled.key())
                        .map(ScheduledNotice::notice))
                .isEmpty();
    }

    @Test
    void theBotFindsANoticeThatHasNoMessageByItsWords() {
        RawNotice filed =
                crier.publish(silent(notice("Rowing regatta entry rules", "<p>Crews of four.</p>", List.of())));
        await().until(() -> crier.database().notices().get(filed.key()).isPresent());

        Posted choices = crier.admin().ask("/recall rowing regatta", "Recall which notice?");
        crier.admin().press(choices, "Rowing regatta").join();

        await().until(() -> crier.database().notices().get(filed.key()).isEmpty());
    }

    @Test
    void aLongListComesAsOneFileAndARecallTakesEveryCopyBack() {
        Person ira = crier.subscriber("Ira");
        ira.ask("/me 27300399");
        Person kabir = crier.subscriber("Kabir");
        String map = Base64.getEncoder().encodeToString(new byte[] {0, 1, 2, 3});
        RawNotice list = crier.publish(notice(
                "Halvern Works shortlist for the online test",
                table(400),
                List.of(Json.read("{\"name\": \"map.dwg\", \"content\": \"" + map + "\"}", RawFile.class))));

        ira.press(ira.awaitMessage("Halvern"), "Full notice").join();
        Posted own = ira.awaitMessage("The file lists 400 students");
        kabir.press(kabir.awaitMessage("Halvern"), "Full notice").join();
        Posted other = kabir.awaitMessage("The file lists 400 students");
        kabir.press(other, "map.dwg").join();
        Posted file = kabir.awaitMessage("the map", message -> message.id() > other.id());

        assertThat(own.text()).startsWith("Shortlisted").contains("Lab: L3", "27300399");
        assertThat(new String(ira.download(own).content(), UTF_8).lines()).hasSize(401);
        assertThat(other.text()).doesNotContain("27300399");
        assertThat(other.content().attachment().fileId())
                .isEqualTo(own.content().attachment().fileId());
        assertThat(kabir.download(file).content()).containsExactly(0, 1, 2, 3);

        recall(list);

        await().until(() -> ira.inbox("Halvern").isEmpty()
                && kabir.inbox("Halvern").isEmpty()
                && kabir.message(file.id()).isEmpty());
    }

    private static void scheduleForTomorrow(RawNotice notice) {
        ObjectNode scheduled = Json.MAPPER.valueToTree(notice);
        scheduled.put("sendAt", Instant.now().plus(Duration.ofDays(1)).toString());
        crier.as(Tokens.PUBLISHER).post("/api/notices", scheduled.toString()).expect(202);
        awaitAllRead();
    }

    /** Notices are read in order, so one more shows the end. */
    private static void awaitAllRead() {
        RawNotice marker = crier.publish(silent(notice("Marker " + UUID.randomUUID(), "", List.of())));
        await().until(() -> crier.database().notices().get(marker.key()).isPresent());
    }

    private static void recall(RawNotice notice) {
        crier.as(Tokens.ADMIN)
                .post("/api/notices/" + notice.key() + "/recall", "{}")
                .expect(200);
    }

    private static RawNotice notice(String title, String content, List<RawFile> files) {
        return new RawNotice(
                        UUID.randomUUID().toString(), "test", title, content, null, Instant.now(), null, null, false)
                .with(content, files);
    }

    private static RawNotice silent(RawNotice notice) {
        return new RawNotice(
                notice.id(),
                notice.source(),
                notice.title(),
                notice.content(),
                null,
                notice.publishedAt(),
                null,
                null,
                true);
    }

    private static String table(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row ->
                        "<tr><td>%d</td><td>Noor Vasel</td><td>L%d</td></tr>".formatted(27_300_000 + row, row % 4))
                .collect(Collectors.joining(
                        "",
                        "<p>These students are shortlisted for the online test.</p><table><tr><th>Roll No</th><th>Name</th><th>Lab</th></tr>",
                        "</table>"));
    }
}
