package org.crier.gateway.bot.updates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.bot.RecordedReplies;
import org.crier.gateway.bot.ReplySender;
import org.crier.gateway.people.Access;
import org.crier.model.message.Button;
import org.crier.runtime.store.Leases;
import org.crier.telegram.api.Update;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UpdateWorkerTest {
    private final List<String> acted = new CopyOnWriteArrayList<>();
    private final BotFixture bot = new BotFixture().with(routes -> {
        routes.command("do", "", Access.ANYONE, request -> {
            acted.add(request.argument());
            request.reply("did " + request.argument(), List.of(List.of(Button.action("Again", "do", "again"))));
        });
        routes.action("do", Access.ANYONE, request -> request.toast("pressed"));
        routes.command(
                "long",
                "",
                Access.ANYONE,
                request -> request.reply(Stream.of("a", "b", "c")
                        .map(letter -> letter.repeat(3000))
                        .collect(Collectors.joining("\n\n"))));
        routes.command("export", "", Access.ANYONE, request -> {
            acted.add(request.argument());
            request.replyWithFile("all.csv", new byte[3 * 1024 * 1024], "everything");
        });
        routes.action("page", Access.ANYONE, request -> request.show("page 2", List.of()));
        routes.command(
                "file", "", Access.ANYONE, request -> request.replyWithFile("list.txt", new byte[] {'x'}, "the list"));
    });
    private final BotFixture.Talk mira = bot.chat(20);
    private final UpdateStore inbox =
            new UpdateStore(new OpenUpdateRepository(), new AnsweredUpdateRepository(), bot.clock);
    private final List<UpdateWorker> workers = new ArrayList<>();

    @AfterEach
    void stopWorkers() {
        workers.forEach(UpdateWorker::stop);
    }

    @Test
    void aRepeatedUpdateActsOnce() {
        UpdateWorker worker = started("one", bot.replies);
        Update update = mira.typing("/do it");
        worker.accept(update);
        worker.accept(update);
        awaitEmptyInbox();
        worker.accept(update);
        awaitEmptyInbox();

        assertThat(acted).containsExactly("it");
        assertThat(bot.replies.texts()).containsExactly("did it");
    }

    @Test
    void anUnsentAnswerGoesOutAfterARestartWithoutActingAgain() {
        crashBeforeAnswering(mira.typing("/do it"));

        assertThat(acted).containsExactly("it");
        assertThat(bot.replies.texts()).containsExactly("did it");
        assertThat(mira.last().labels()).containsExactly("Again");
    }

    @Test
    void aLongAnswerGoesOnAfterARestartWhereItStopped() {
        RecordedReplies slow = new RecordedReplies(false);
        Update update = mira.typing("/long");
        started("one", slow).accept(update);
        UpdateStore.Entry entry =
                new UpdateStore.Entry(update.updateId(), update, bot.clock.instant(), true, List.of());
        await().until(() -> inbox.unsent(entry).size() == 3);
        slow.deliver(1);
        await().until(() -> inbox.unsent(entry).size() == 2);

        started("one", bot.replies);
        awaitEmptyInbox();

        assertThat(bot.replies.texts()).containsExactly("b".repeat(3000), "c".repeat(3000));
    }

    @Test
    void updatesPastTheWindowWaitInTheDatabaseAndFollowInOrder() {
        RecordedReplies slow = new RecordedReplies(false);
        UpdateWorker worker = started("one", slow);
        int crowd = UpdateWindow.MOST_UPDATES + 1;
        IntStream.range(0, crowd)
                .forEach(place -> worker.accept(bot.chat(1000 + place).typing("/do " + place)));
        await().until(() -> slow.unanswered() == UpdateWindow.MOST_UPDATES);
        worker.tend();
        assertThat(acted).hasSize(UpdateWindow.MOST_UPDATES).doesNotContain(String.valueOf(crowd - 1));

        slow.deliver(UpdateWindow.MOST_UPDATES);

        await().until(() -> acted.size() == crowd);
        slow.deliver(awaitUnanswered(slow, 1));
        awaitEmptyInbox();
        assertThat(acted).doesNotHaveDuplicates().endsWith(String.valueOf(crowd - 1));
    }

    @Test
    void aChatWhoseAnswersAreStuckHoldsUpNoOther() {
        RecordedReplies slow = new RecordedReplies(false);
        UpdateWorker worker = started("one", slow);
        List<String> steps = IntStream.rangeClosed(0, UpdateWindow.MOST_OF_A_CHAT)
                .mapToObj(String::valueOf)
                .toList();
        steps.forEach(step -> worker.accept(mira.typing("/do " + step)));
        awaitUnanswered(slow, UpdateWindow.MOST_OF_A_CHAT);
        worker.accept(bot.chat(21).typing("/do other"));

        slow.deliver(awaitUnanswered(slow, UpdateWindow.MOST_OF_A_CHAT + 1));
        slow.deliver(awaitUnanswered(slow, 1));

        awaitEmptyInbox();
        assertThat(acted).hasSize(steps.size() + 1).containsSubsequence(steps).endsWith("other", "20");
    }

    @Test
    void aChatHasOnlyOneLargeAnswerWaiting() {
        RecordedReplies slow = new RecordedReplies(false);
        UpdateWorker worker = started("one", slow);
        worker.accept(mira.typing("/export first"));
        worker.accept(mira.typing("/export second"));
        awaitUnanswered(slow, 1);
        worker.accept(bot.chat(21).typing("/do other"));

        slow.deliver(awaitUnanswered(slow, 2));
        slow.deliver(awaitUnanswered(slow, 1));

        awaitEmptyInbox();
        assertThat(acted).containsExactly("first", "other", "second");
    }

    @Test
    void anUnsentEditGoesOutAsAMessage() {
        crashBeforeAnswering(mira.pressing("page:"));

        assertThat(bot.replies.texts()).containsExactly("page 2");
    }

    @Test
    void aFileLostToARestartIsNotLostInSilence() {
        crashBeforeAnswering(mira.typing("/file"));

        assertThat(bot.replies.texts()).singleElement().asString().contains("list.txt", "again");
    }

    @Test
    void aStandbyOnlyStoresAndTakesOverInOrder() {
        started("one", bot.replies);
        UpdateWorker standby = started("two", bot.replies);
        List<String> steps = IntStream.range(0, 20).mapToObj(String::valueOf).toList();
        steps.forEach(step -> standby.accept(mira.typing("/do " + step)));
        standby.tend();
        assertThat(standby.leading()).isFalse();
        assertThat(acted).isEmpty();

        bot.clock.advance(Duration.ofSeconds(11));
        standby.tend();
        awaitEmptyInbox();
        assertThat(acted).isEqualTo(steps);
    }

    @Test
    void aPressIsAcknowledgedWithItsToast() {
        started("one", bot.replies).accept(mira.pressing("do:"));
        awaitEmptyInbox();

        // On a slow machine the toast comes too late, and is sent as a message.
        assertThat(bot.api.toasts).hasSize(1);
        assertThat(Stream.concat(bot.api.toasts.stream(), bot.replies.texts().stream()))
                .containsOnlyOnce("pressed");
    }

    @Test
    void anIdIsFreeAgainOnceTelegramCanNoLongerRepeatIt() {
        UpdateStore.Entry entry = inbox.add(mira.typing("/do it")).orElseThrow();
        inbox.finish(entry);
        bot.clock.advance(Duration.ofHours(25));
        inbox.forgetOld();
        assertThat(inbox.wasAnswered(entry)).isTrue();

        bot.clock.advance(Duration.ofDays(2));
        inbox.forgetOld();
        assertThat(inbox.wasAnswered(entry)).isFalse();
    }

    private void crashBeforeAnswering(Update update) {
        started("one", new RecordedReplies(false)).accept(update);
        await().until(() -> inbox.waiting(new UpdateWindow()).stream().anyMatch(UpdateStore.Entry::handled));
        started("one", bot.replies);
        awaitEmptyInbox();
    }

    private UpdateWorker started(String replica, ReplySender replies) {
        UpdateWorker worker = new UpdateWorker(
                inbox, bot.router, replies, bot.api, new Leases(bot.database, replica, bot.clock), bot.clock);
        workers.add(worker);
        worker.tend();
        return worker;
    }

    private static int awaitUnanswered(RecordedReplies replies, int count) {
        return await().until(replies::unanswered, unanswered -> unanswered == count);
    }

    private void awaitEmptyInbox() {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> inbox.waiting(new UpdateWindow()).isEmpty());
    }
}
