package org.crier.gateway.college.notices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.RecordedReplies;
import org.crier.gateway.bot.RecordedReplies.Said;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.notice.Category;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.people.Profile;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.FileStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class NoticeCopiesTest {
    private final BotFixture bot = new BotFixture();
    private final NoticeRepository notices = new NoticeRepository(new DriveRepository(), bot.times);
    private final NoticeCopyRepository copies = new NoticeCopyRepository(bot.clock);
    private final BotFixture.Talk mira = bot.chat(20);

    @Test
    void aListOpensANoticeWithTheReadersOwnRow() {
        shortlist("Interviews begin", 1);
        sendingWith(bot.replies);
        bot.with(new NoticeCommands(notices, bot.times));
        subscribe(mira, "22104000");
        assertThat(mira.says("/recent shortlists")).contains("Quillon list");

        mira.presses("1");

        awaitNoneDue();
        assertThat(mira.last().visible()).contains("Shortlisted (Mon 2 Mar)", "Lab: L000", "Interviews begin");
    }

    @Test
    void aLongListIsOneFileUnderTheReadersOwnRow() {
        shortlist("Bring a pen", 1500);

        List<Said> copy = fullNoticeFor("22105499");

        assertThat(copy).hasSize(1);
        assertThat(copy.get(0).visible())
                .startsWith("Shortlisted (Mon 2 Mar)\nIshan Varde (22105499) · Lab: L499")
                .contains("Bring a pen", "The file lists 1500 students.");
        assertThat(copy.get(0).file().lines())
                .hasSize(1501)
                .startsWith("\uFEFFName,Enrollment,Lab", "Ishan Varde,22104000,L000");
    }

    @Test
    void theFileHasOnlyThoseWhoWentThrough() {
        draft("Results", 400)
                .naming("22109999", StudentOutcome.OUT, "not cleared")
                .save();

        Said copy = fullNoticeFor("22109999").get(0);

        assertThat(copy.visible()).startsWith("No longer in this drive").contains("only their own result");
        assertThat(copy.file()).contains("22104399").doesNotContain("22109999");
    }

    @ParameterizedTest
    @CsvSource({"30, false", "31, true"})
    void underALongTextAListIsAFileFromItsThirtyFirstRow(int rows, boolean file) {
        shortlist("Rules. ".repeat(700), rows);

        List<Said> copy = fullNoticeFor("22104001");

        assertThat(copy.get(0).visible()).startsWith("Shortlisted (Mon 2 Mar)\nIshan Varde (22104001) · Lab: L001");
        assertThat(copy.get(copy.size() - 1).file().contains("22104029")).isEqualTo(file);
        assertThat(copy.stream().anyMatch(said -> said.visible().contains("22104029")))
                .isNotEqualTo(file);
    }

    @Test
    void aStrangerGetsNoList() {
        shortlist("Bring a pen", 1500);
        sendingWith(bot.replies);

        mira.sends("full:list");

        awaitNoneDue();
        assertThat(bot.replies.said).singleElement().satisfies(said -> {
            assertThat(said.visible()).contains("Bring a pen").doesNotContain("Varde");
            assertThat(said.file()).isEmpty();
        });
    }

    @Test
    void aCrowdWaitsInTheDatabaseAndAPressThatIsRepeatedMeanwhileCountsOnce() {
        shortlist("Bring a pen", 1);
        RecordedReplies slow = new RecordedReplies(false);
        sendingWith(slow);
        int crowd = 2 * NoticeCopySender.MOST_CHATS;
        IntStream.range(0, crowd).forEach(place -> bot.chat(100 + place).sends("full:list"));

        assertThat(bot.chat(100).sends("full:list")).contains("on its way");
        await().until(() -> slow.unanswered() > 0);
        assertThat(slow.said).hasSizeLessThanOrEqualTo(NoticeCopySender.MOST_CHATS);

        await().pollInterval(Duration.ofMillis(10)).until(() -> {
            slow.deliver(slow.unanswered());
            return copies.longestDue(Set.of(), 1).isEmpty();
        });
        assertThat(slow.said).extracting(Said::chatId).hasSize(crowd).doesNotHaveDuplicates();
    }

    @Test
    void aCopyGoesOnAfterARestartWhereItStopped() {
        shortlist("a".repeat(3000) + "\n\n" + "b".repeat(3000) + "\n\n" + "c".repeat(3000), 0);
        RecordedReplies slow = new RecordedReplies(false);
        sendingWith(slow);
        mira.sends("full:list");
        await().until(() -> slow.unanswered() == 1);
        slow.deliver(1);
        await().until(() -> slow.said.size() == 2);

        // Each stand-in counts its messages from one, and a chat never has two with the same id.
        String help = mira.says("/help");
        sender(bot.replies).wake();

        awaitNoneDue();
        assertThat(bot.replies.texts()).containsExactly(help, "b".repeat(3000), "c".repeat(3000));
    }

    @Test
    void aRecallDeletesEveryMessageOfACopyAndCountsThoseThatAreTooOld() {
        shortlist("Rules. ".repeat(700), 31);
        fullNoticeFor("22104001");
        bot.clock.advance(Duration.ofHours(49));
        int before = bot.replies.said.size();
        mira.sends("full:list");
        awaitNoneDue();

        notices.deleteById("list");
        assertThat(copies.recall("list")).isEqualTo(new DispatcherApi.Recalled(0, 1, 1));
        sender(bot.replies).wake();

        awaitNoneDue();
        assertThat(bot.replies.deleted).hasSameElementsAs(bot.replies.said.subList(before, before + 3));
        assertThat(mira.sends("full:list")).isEqualTo("That notice is no longer kept.");
    }

    @Test
    void aMessageThatIsUnderWayAtARecallIsDeletedOnceItHasArrived() {
        shortlist("Bring a pen", 1);
        RecordedReplies slow = new RecordedReplies(false);
        sendingWith(slow);
        mira.sends("full:list");
        await().until(() -> slow.unanswered() == 1);

        notices.deleteById("list");
        assertThat(copies.recall("list")).isEqualTo(new DispatcherApi.Recalled(1, 0, 0));
        slow.deliver(1);

        await().until(() -> copies.count() == 0);
        assertThat(slow.deleted).hasSize(1).isEqualTo(slow.said);
    }

    private List<Said> fullNoticeFor(String number) {
        sendingWith(bot.replies);
        subscribe(mira, number);
        int before = bot.replies.said.size();
        mira.sends("full:list");
        awaitNoneDue();
        return List.copyOf(bot.replies.said.subList(before, bot.replies.said.size()));
    }

    private void subscribe(BotFixture.Talk student, String number) {
        student.says("/start");
        bot.setProfile(student.user().id(), ProfileField.ENROLLMENT.set(Profile.EMPTY, number));
    }

    private void shortlist(String text, int rows) {
        draft(text, rows).save();
    }

    private NoticeDraft draft(String text, int rows) {
        return new NoticeDraft(bot, "list", Category.SHORTLISTING, "Quillon")
                .saying(text)
                .listing(IntStream.range(0, rows)
                        .mapToObj(row -> String.valueOf(22_104_000 + row))
                        .toArray(String[]::new));
    }

    private void sendingWith(RecordedReplies replies) {
        bot.with(new NoticeButton(notices, sender(replies), bot.clock));
    }

    private NoticeCopySender sender(RecordedReplies replies) {
        Env env = new Env(Map.of());
        NoticeFileService files =
                new NoticeFileService(notices, new FileStore(bot.database, bot.clock), env, bot.clock);
        return new NoticeCopySender(copies, notices, new DriveRepository(), files, replies, () -> true, env, bot.clock);
    }

    private void awaitNoneDue() {
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> copies.longestDue(Set.of(), 1).isEmpty());
    }
}
