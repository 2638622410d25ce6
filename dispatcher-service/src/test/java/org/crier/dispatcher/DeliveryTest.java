package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.dispatcher.DispatcherFixture.texts;
import static org.crier.dispatcher.Examples.broadcast;

import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.message.Copy;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.store.Store;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Room;
import org.crier.sandbox.wire.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeliveryTest extends WithDispatcher {

    @Test
    void aReplayReachesNobodyEvenAfterTheLedgerWasTrimmed() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(broadcast("m", "Hello"));
        assertThat(crier.row("m", ira).telegramIds())
                .containsExactly(ira.inbox().get(0).id());

        crier.clock.skip(Duration.ofDays(100));
        crier.retention.trim();
        Person late = crier.subscriber("Late");
        crier.deliver(broadcast("m", "Hello"));
        DeliveryLane.GENERAL.publish(
                crier, List.of(crier.queuedDeliveries.get(0).delivery()));
        crier.settle();

        assertThat(texts(ira)).containsExactly("Hello");
        assertThat(texts(late)).isEmpty();
        assertThat(crier.ledger.store().count(Store.ALL)).isZero();
        assertThat(crier.report("m").tally(Channel.TELEGRAM).sent()).isEqualTo(1);
    }

    @Test
    void anInterruptedFanOutIsFinishedForTheSameAudience() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(broadcast("m", "Hello"));
        crier.fanOuts.store().update("m", Updates.unset("finishedAt"));
        crier.clock.skip(Duration.ofMinutes(1));
        Person late = crier.subscriber("Late");

        crier.deliver(broadcast("m", "Hello"));

        assertThat(crier.queuedDeliveries).hasSize(2);
        assertThat(texts(ira)).containsExactly("Hello");
        assertThat(texts(late)).isEmpty();
    }

    @Test
    void aParkedDeliveryKeepsItsPlaceAndHoldsUpNobodyElse() {
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        crier.telegram.failNext(ira, Fault.flood(1), Fault.flood(600));

        crier.deliver(broadcast("1", "First"));
        crier.deliver(broadcast("2", "Second"));
        assertThat(texts(dev)).containsExactly("First", "Second");
        assertThat(texts(ira)).isEmpty();
        assertThat(crier.report("2").tally(Channel.TELEGRAM).pending()).isEqualTo(1);

        crier.clock.skip(Duration.ofMinutes(11));
        await().untilAsserted(() -> assertThat(crier.report("2").settled()).isTrue());
        assertThat(texts(ira)).containsExactly("First", "Second");
        assertThat(crier.row("1", ira).attempts()).isEqualTo(3);
    }

    @Test
    void anHourOfOutageLosesNothing() {
        Person ira = crier.subscriber("Ira");
        crier.telegram.outage(true);
        crier.deliver(broadcast("m", "Hello"));
        assertThat(crier.row("m", ira).outcome()).isEqualTo(Outcome.RETRYING);

        crier.telegram.outage(false);
        crier.clock.skip(Duration.ofHours(1));

        await().untilAsserted(() -> assertThat(texts(ira)).containsExactly("Hello"));
    }

    @Test
    void whoeverBlockedTheBotIsLeftAloneUntilTheyReturn() {
        Person ira = crier.subscriber("Ira");
        ira.block();
        crier.deliver(broadcast("1", "First"));
        crier.deliver(broadcast("2", "Second"));
        assertThat(crier.telegram.refusals(403)).isEqualTo(1);
        assertThat(crier.report("2").missed())
                .extracting(DeliveryReport.Miss::reason)
                .containsExactly("blocked the bot");

        ira.unblock();
        crier.database
                .users()
                .update(
                        ira.id(),
                        Updates.set("returnedAt", crier.clock.instant().plusSeconds(1)));
        crier.deliver(broadcast("3", "Third"));

        assertThat(texts(ira)).containsExactly("Third");
    }

    @Test
    void aGroupIsFollowedToItsNewId() {
        Room old = crier.telegram.group(-5, "Class");
        Room moved = crier.telegram.group(-1005, "Class");
        crier.telegram.failNext(old, new Fault.Refused(Refusal.migrated(moved.id())));

        crier.deliver(FormattedNotice.of("1", Audience.person(old.id()), "First"));
        crier.deliver(FormattedNotice.of("2", Audience.person(old.id()), "Second"));

        assertThat(texts(moved)).containsExactly("First", "Second");
    }

    @Test
    void refusedMarkupGoesAsPlainTextWithItsLinks() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(broadcast("m", "<p>See <a href=\"https://example.org/a\">the form</a> &amp; apply"));
        assertThat(texts(ira)).containsExactly("See the form (https://example.org/a) & apply");
    }

    @Test
    void aLongTextGoesOnWhereItWasInterrupted() {
        Person ira = crier.subscriber("Ira");
        crier.telegram.failNext(call -> ira.inbox().size() == 1, new Fault.BadGateway());
        crier.deliver(broadcast("m", "a".repeat(3000) + "\n\n" + "b".repeat(3000)));
        crier.clock.skip(Duration.ofMinutes(1));

        await().untilAsserted(() -> assertThat(crier.report("m").settled()).isTrue());
        assertThat(texts(ira)).containsExactly("a".repeat(3000), "b".repeat(3000));
    }

    @Test
    void aDeletedOriginalEndsTheBroadcastButKeepsItsRecipients() {
        Person teacher = crier.telegram.person("Teacher");
        Person ira = crier.subscriber("Ira");
        crier.deliver(FormattedNotice.copying(
                "m", Audience.person(ira.id()), List.of(new Copy(teacher.id(), List.of(404L))), ""));
        crier.deliver(broadcast("next", "Hello"));

        assertThat(crier.fanOuts.findMessage("m").orElseThrow().stopped()).contains("original was deleted");
        assertThat(texts(ira)).containsExactly("Hello");
    }

    @Test
    void aRetryGoesToTheFailuresOnly() {
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        crier.telegram.failNext(ira, Fault.badRequest("chat not found"));
        crier.deliver(broadcast("m", "Hello"));

        assertThat(crier.retries.retry(crier.fanOuts.findMessage("m").orElseThrow()))
                .isEqualTo(1);
        crier.settle();

        assertThat(texts(ira)).containsExactly("Hello");
        assertThat(texts(dev)).containsExactly("Hello");
        assertThat(crier.report("m").tally(Channel.TELEGRAM).sent()).isEqualTo(2);
    }

    @Test
    void aRecallDeletesWhatWasSentAndStopsWhatIsPending() {
        Person ira = crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        crier.telegram.failNext(ira, Fault.flood(1), Fault.flood(600));
        crier.deliver(broadcast("m", "Wrong"));

        assertThat(crier.recalls.recall(crier.fanOuts.findMessage("m").orElseThrow()))
                .isEqualTo(new DispatcherApi.Recalled(1, 1, 0));
        crier.recalls.deleteSome();
        crier.clock.skip(Duration.ofMinutes(11));

        await().untilAsserted(() ->
                assertThat(crier.report("m").tally(Channel.TELEGRAM).recalled()).isEqualTo(2));
        assertThat(texts(ira)).isEmpty();
        assertThat(texts(dev)).isEmpty();
    }

    @Test
    void forgettingLeavesCountsButNoTraceOfThePerson() {
        Person ira = crier.subscriber("Ira");
        crier.deliver(FormattedNotice.of("m", Audience.person(ira.id()), "Your seat is 14"));

        crier.erasure.forget(ira.id());

        for (String collection : crier.database.mongo().listCollectionNames()) {
            if (!collection.equals("Users")) {
                assertThat(crier.database
                                .mongo()
                                .getCollection(collection)
                                .find()
                                .into(new ArrayList<>())
                                .toString())
                        .doesNotContain(String.valueOf(ira.id()), "seat");
            }
        }
        assertThat(crier.report("m").tally(Channel.TELEGRAM).sent()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TELEGRAM_CHANNELS", "TELEGRAM_CHAT_ID"})
    void inAChannelButtonsOpenTheBot(String setting) {
        try (DispatcherFixture withChannel = new DispatcherFixture(Map.of(setting, "@campus"))) {
            Room channel = withChannel.telegram.channel(DispatcherFixture.CHANNEL, "@campus");
            withChannel.deliver(broadcast("m", "Hello")
                    .withButtons(List.of(List.of(Button.action("More", Button.FULL_NOTICE, "abc")))));
            withChannel.deliver(FormattedNotice.of("private", new Audience.Everyone(), "Not for the channel"));

            assertThat(channel.inbox())
                    .singleElement()
                    .satisfies(post -> assertThat(post.key("More").url()).endsWith("?start=do_full_abc"));
        }
    }
}
