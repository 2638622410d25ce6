package org.crier.gateway.bot.updates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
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
        await().until(() -> inbox.waiting(Set.of()).stream().anyMatch(UpdateStore.Entry::handled));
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

    private void awaitEmptyInbox() {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> inbox.waiting(Set.of()).isEmpty());
    }
}
