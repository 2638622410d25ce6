package org.crier.dispatcher.telegram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.dispatcher.DispatcherFixture.texts;
import static org.crier.dispatcher.Examples.broadcast;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.dispatcher.DispatcherFixture;
import org.crier.kit.Outages;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.Outcome;
import org.crier.model.delivery.Problem;
import org.crier.model.message.Audience;
import org.crier.model.message.Copy;
import org.crier.model.message.FormattedNotice;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Room;
import org.crier.sandbox.wire.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RefusalsTest {
    private final Refusal unheardOf = Refusal.badRequest("BOT_ON_HOLD");

    DispatcherFixture crier;
    Person admin;

    @AfterEach
    void stop() {
        crier.close();
    }

    @Test
    void withoutStarsEverythingGoesOnUnpaid() {
        start("TELEGRAM_PAID_BROADCASTS", "true");
        List<Person> people = subscribers(3);
        crier.telegram.hasStars(false);

        crier.deliver(broadcast("m", "Hello"));

        assertThat(people).allSatisfy(person -> assertThat(texts(person)).containsExactly("Hello"));
        admin.awaitMessage("too few Stars");
    }

    @Test
    void aLoggedOutBotLosesNothing() {
        start("TELEGRAM_CHANNELS", "");
        Person ira = crier.subscriber("Ira");
        crier.telegram.loggedOut(true);
        crier.send(broadcast("m", "Hello"));
        await().until(() -> !crier.problems.all().isEmpty());

        crier.telegram.loggedOut(false);
        crier.clock.skip(Duration.ofMinutes(1));

        ira.awaitMessage("Hello");
        await().until(() -> crier.problems.all().isEmpty());
    }

    @Test
    void aNameIsLookedUpAgainOnceTheTokenIsAccepted() {
        start("TELEGRAM_CHANNELS", "@campus");
        Group channel = crier.telegram.channel(-1001, "@campus");
        crier.telegram.failNext(
                call -> call.method().equals("getChat"), new Fault.Refused(new Refusal(401, "Unauthorized")));

        Outages.waitOut(() -> crier.deliver(broadcast("m", "Hello")));

        assertThat(texts(channel)).containsExactly("Hello");
    }

    @Test
    void anUnknownRefusalOfManyIsTheBotsAndEverythingIsKept() {
        start("TELEGRAM_CHANNELS", "");
        List<Person> people = subscribers(8);
        crier.telegram.refuse(call -> call.number("chat_id") != admin.id(), unheardOf);
        crier.deliver(broadcast("m", "Hello"));
        admin.awaitMessage("BOT_ON_HOLD");
        long refused = crier.telegram.refusals(400);
        crier.clock.skip(Duration.ofMinutes(2));
        await().until(() -> crier.telegram.refusals(400) > refused);

        crier.telegram.refuse(call -> false, unheardOf);

        awaitSettled("m");
        assertThat(people).allSatisfy(person -> assertThat(texts(person)).containsExactly("Hello"));
        assertThat(admin.inbox()).hasSize(1);
        await().until(() -> crier.problems.all().isEmpty());
    }

    @Test
    void anUnknownRefusalOfOneIsFinalOnceOthersGetThrough() {
        start("TELEGRAM_CHANNELS", "");
        Person ira = crier.subscriber("Ira");
        ira.refuseWith(unheardOf);
        crier.deliver(broadcast("m", "Hello"));
        assertThat(crier.row("m", ira).outcome()).isEqualTo(Outcome.RETRYING);

        crier.deliver(FormattedNotice.of("other", Audience.person(admin.id()), "Hi"));

        awaitSettled("m");
        assertThat(crier.report("m").missed())
                .extracting(DeliveryReport.Miss::reason)
                .containsExactly("Telegram refused it for that chat");
        assertThat(crier.problems.all()).isEmpty();
    }

    @Test
    void aChannelThatTakesARightAwayIsReportedOnceAndCatchesUp() {
        start("TELEGRAM_CHANNELS", "-1001");
        Group channel = crier.telegram.channel(-1001, "Campus");
        channel.forbidPosting();
        crier.deliver(broadcast("1", "First"));
        crier.deliver(broadcast("2", "Second"));
        admin.awaitMessage("-1001 gets no notices");

        channel.refuseWith(null);

        awaitSettled("2");
        assertThat(texts(channel)).containsExactly("First", "Second");
        assertThat(admin.inbox()).hasSize(1);
        await().until(() -> crier.problems.all().isEmpty());
    }

    @Test
    void aChatThatTheSettingsNoLongerNameHasNoProblem() {
        start("TELEGRAM_CHANNELS", "@missing");
        crier.problems.report(ProblemReport.ofChat("-77", "It was removed.", "Add it."));
        await().until(() -> crier.problems.all().size() == 1);

        crier.chatReview.review();

        await().untilAsserted(() ->
                assertThat(crier.problems.all()).extracting(Problem::id).containsExactly("chat/@missing"));
    }

    @Test
    void noticesGoToTheTopicThatIsNamed() {
        start("TELEGRAM_CHANNELS", "-1001/41");
        Group forum = crier.telegram.group(-1001, "Batch");
        forum.openTopic(41);

        crier.deliver(broadcast("m", "Hello"));

        assertThat(forum.topicOf(forum.awaitMessage("Hello"))).contains(41L);
    }

    @Test
    void aBlockIsRecognisedInsideAnAlbumsRefusal() {
        start("TELEGRAM_CHANNELS", "");
        Person parent = crier.subscriber("Mira");
        parent.block();
        Copy album = new Copy(
                admin.id(),
                admin.sendPhotos(2, "Kites").stream().map(photo -> photo.id()).toList());

        crier.deliver(FormattedNotice.copying("m", Audience.person(parent.id()), List.of(album), ""));

        assertThat(crier.row("m", parent).reason()).isEqualTo("blocked the bot");
    }

    @Test
    void aSourceChatThatIsMissingOrHasMovedIsNotHeldAgainstTheRecipient() {
        start("TELEGRAM_CHANNELS", "");
        Person parent = crier.subscriber("Mira");
        Room staff = crier.telegram.group(-1005, "Staff");
        crier.deliver(FormattedNotice.copying(
                "missing", Audience.person(parent.id()), List.of(new Copy(404, List.of(1L))), ""));
        crier.telegram.failNext(parent, new Fault.Refused(Refusal.migrated(staff.id())));
        crier.deliver(
                FormattedNotice.copying("moved", Audience.person(parent.id()), List.of(new Copy(-5, List.of(1L))), ""));

        crier.deliver(FormattedNotice.of("next", Audience.person(parent.id()), "Hello"));

        assertThat(crier.row("missing", parent).reason()).contains("copied from");
        assertThat(texts(parent)).containsExactly("Hello");
        assertThat(texts(staff)).isEmpty();
    }

    private void start(String setting, String value) {
        crier = new DispatcherFixture(Map.of(setting, value));
        admin = crier.telegram.person(DispatcherFixture.ADMIN, "Asha");
    }

    private List<Person> subscribers(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> crier.subscriber("Reader " + number))
                .toList();
    }

    private void awaitSettled(String messageId) {
        await().atMost(Duration.ofSeconds(30)).until(() -> {
            crier.clock.skip(Duration.ofSeconds(10));
            return crier.report(messageId).settled();
        });
    }
}
