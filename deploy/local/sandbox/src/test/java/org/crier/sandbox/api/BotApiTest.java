package org.crier.sandbox.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.model.message.Button;
import org.crier.model.message.Copy;
import org.crier.sandbox.chats.Menus;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.wire.Answers;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.crier.telegram.api.Update;
import org.crier.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Crier's client and the stand-in against each other, over HTTP. */
class BotApiTest {
    private final TestClock clock = new TestClock("2026-03-02T09:00:00Z");
    private final StandIn telegram = StandIn.start(0, Rates.UNLIMITED, clock);
    private final BotApi bot = new BotApi(telegram.url(), StandIn.TOKEN, false);
    private final Person ira = telegram.person("Ira Menon");

    @AfterEach
    void stop() {
        telegram.close();
    }

    @Test
    void aMessageIsSentEditedAndDeletedWithinTwoDays() {
        long first = bot.send(ira.id(), text("<b>One</b>")).join();
        long second =
                bot.send(ira.id(), new Text("1 < 2", false, List.of(), first)).join();
        bot.edit(ira.id(), first, text("Uno")).join();
        assertThat(ira.inbox()).extracting(Posted::text).containsExactly("Uno", "1 < 2");
        assertThat(ira.inbox().get(1).replyTo()).isEqualTo(first);
        assertThat(ira.inbox()).noneMatch(Posted::preview);
        assertThat(failure(bot.edit(ira.id(), first, text("Uno"))).kind()).isEqualTo(Failure.Kind.NOT_MODIFIED);
        assertThat(bot.delete(ira.id(), first).join()).isTrue();
        assertThat(failure(bot.edit(ira.id(), first, text("Eins"))).kind()).isEqualTo(Failure.Kind.NOTHING_TO_EDIT);
        clock.advance(Duration.ofDays(2));
        assertThat(failure(bot.delete(ira.id(), second)).description()).contains("can't be deleted");
    }

    @Test
    void lengthCountsCodePointsAndButtonsNeedAPublicAddress() {
        assertThat(bot.send(ira.id(), text("😀".repeat(4096))).join()).isPositive();
        assertThat(failure(bot.send(ira.id(), text("a".repeat(4097)))).kind()).isEqualTo(Failure.Kind.TOO_LONG);
        assertThat(failure(bot.send(
                                ira.id(),
                                Text.html("a", List.of(List.of(Button.link("Open", "http://localhost:8000"))))))
                        .kind())
                .isEqualTo(Failure.Kind.BAD_BUTTON);
    }

    @Test
    void chatsThatCannotBeReachedSayWhy() {
        telegram.group(-5, "Class of 2027").upgrade(ira, -1005).removeBot(ira);
        ira.block();
        assertThat(failure(bot.send(ira.id(), text("a"))).kind()).isEqualTo(Failure.Kind.BLOCKED);
        assertThat(failure(bot.send(-5, text("a"))).migratedTo()).isEqualTo(-1005);
        assertThat(failure(bot.send(-1005, text("a"))).kind()).isEqualTo(Failure.Kind.REMOVED_FROM_CHAT);
        assertThat(failure(bot.send(404, text("a"))).kind()).isEqualTo(Failure.Kind.CHAT_NOT_FOUND);
        assertThat(failure(new BotApi(telegram.url(), "1:wrong", false).getMe()).kind())
                .isEqualTo(Failure.Kind.BAD_TOKEN);
        assertThat(bot.chatId(telegram.channel(-1006, "@notices").name()).join())
                .isEqualTo(-1006);
    }

    @Test
    void anUnknownOutcomeMayOrMayNotHaveArrived() {
        telegram.failNext(ira, new Fault.BadGateway(), new Fault.Disconnected(), new Fault.AnswerLost());
        for (String attempt : List.of("one", "two", "three")) {
            assertThat(failure(bot.send(ira.id(), text(attempt))).kind()).isEqualTo(Failure.Kind.UNAVAILABLE);
        }
        assertThat(ira.inbox()).extracting(Posted::text).containsExactly("three");
    }

    @Test
    void anAlbumIsCopiedAsAnAlbum() {
        Person parent = telegram.person("Ngozi");
        List<Long> ids =
                ira.sendPhotos(3, "Sports day").stream().map(Posted::id).toList();
        assertThat(bot.copy(parent.id(), new Copy(ira.id(), ids)).join()).hasSize(3);
        assertThat(parent.inbox().stream()
                        .map(message -> message.content().albumId())
                        .distinct())
                .singleElement()
                .isNotNull();
        assertThat(failure(bot.copy(parent.id(), new Copy(ira.id(), List.of(1L))))
                        .kind())
                .isEqualTo(Failure.Kind.NOTHING_TO_COPY);
    }

    @Test
    void filesTravelBothWaysUnchanged() {
        byte[] content = new byte[70_000];
        new Random(1).nextBytes(content);
        bot.sendDocument(ira.id(), "Inés.xlsx", content, "<b>Yours</b>").join();
        assertThat(ira.download(ira.awaitMessage("Yours")).content()).isEqualTo(content);
        assertThat(ira.download(ira.awaitMessage("Yours")).name()).isEqualTo("Inés.xlsx");
        ira.sendDocument("roster.csv", content);
        assertThat(bot.download(poll(0).get(0).message().document().fileId()).join())
                .isEqualTo(content);
    }

    @Test
    void anUpdateStaysUntilItIsConfirmed() {
        CompletableFuture<List<Update>> waiting = bot.getUpdates(0, Duration.ofSeconds(20));
        ira.say("/start");
        Update update = waiting.join().get(0);
        assertThat(update.message().from().name()).isEqualTo("Ira Menon");
        assertThat(poll(0)).containsExactly(update);
        assertThat(poll(update.updateId() + 1)).isEmpty();
    }

    @Test
    void aPressIsAnsweredOnceAndMenusAreOfAChat() {
        bot.send(ira.id(), Text.html("Choose", List.of(List.of(Button.action("Yes", "vote", 1)))))
                .join();
        CompletableFuture<String> toast = ira.press(ira.awaitMessage("Choose"), "Yes");
        Update.Press press = poll(0).get(0).callbackQuery();
        bot.answerPress(press.id(), press.data()).join();
        assertThat(toast.join()).isEqualTo("vote:1");
        assertThat(failure(bot.answerPress(press.id(), "")).description()).contains("too old");
        bot.setMenu(ira.id(), List.of(new BotApi.MenuEntry("users", "List them")))
                .join();
        assertThat(ira.menu()).containsExactly(new Menus.Entry("users", "List them"));
        assertThat(telegram.person("Other").menu()).isEmpty();
    }

    @Test
    void aWebhookIsTriedUntilItTakesTheUpdate() {
        List<String> secrets = new CopyOnWriteArrayList<>();
        telegram.serve("/hook", exchange -> {
            secrets.add(exchange.getRequestHeaders().getFirst("X-Telegram-Bot-Api-Secret-Token"));
            Answers.json(exchange, secrets.size() == 1 ? 503 : 200, "");
        });
        ira.say("Hello");
        bot.setWebhook(telegram.url() + "/hook", "s3cret").join();
        await().until(() -> telegram.updates().pending() == 0);
        assertThat(secrets).containsExactly("s3cret", "s3cret");
        assertThat(failure(bot.getUpdates(0, Duration.ZERO)).kind()).isEqualTo(Failure.Kind.CONFLICT);
        bot.deleteWebhook().join();
        assertThat(poll(0)).isEmpty();
    }

    @Test
    void idsDoNotRepeatAfterARestart() {
        long message = ira.say("Before").id();
        long update = poll(0).get(0).updateId();
        clock.advance(Duration.ofSeconds(1));
        try (StandIn again = StandIn.start(0, Rates.UNLIMITED, clock)) {
            assertThat(again.person(ira.id(), "Ira").say("After").id()).isGreaterThan(message);
            assertThat(new BotApi(again.url(), StandIn.TOKEN, false)
                            .getUpdates(update + 1, Duration.ZERO)
                            .join())
                    .hasSize(1);
        }
    }

    @Test
    void aFloodSaysHowLongToWait() {
        telegram.failNext(ira, Fault.flood(7));
        assertThat(failure(bot.send(ira.id(), text("a"))).retryAfter()).hasSeconds(7);
    }

    private List<Update> poll(long offset) {
        return bot.getUpdates(offset, Duration.ZERO).join();
    }

    private static Text text(String html) {
        return Text.html(html, List.of());
    }

    private static Failure failure(CompletableFuture<?> call) {
        return TelegramException.failureOf(
                call.handle((result, thrown) -> Objects.requireNonNull(thrown, "The call succeeded"))
                        .join());
    }
}
