package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.stream.Stream;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DeliveryReport.Tally;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Channel;
import org.crier.model.people.Profile;
import org.crier.sandbox.chats.Person;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveryEventsTest extends WithDispatcher {

    @Test
    void aSettledMessageIsAnnouncedOnceAndAgainAfterARetry() {
        crier.subscriber("Ira");
        Person dev = crier.subscriber("Dev");
        dev.block();
        crier.deliver(Examples.broadcast("m", "Hello"));
        publishChanged();
        crier.eventPublisher.publishOverdue();
        assertThat(crier.events)
                .singleElement()
                .extracting(event -> event.tallies().get(0))
                .isEqualTo(new Tally(Channel.TELEGRAM, 2, 1, 0, 0, 1, 0, 0));

        dev.unblock();
        crier.retries.retry(crier.fanOuts.findMessage("m").orElseThrow());
        crier.settle();
        publishChanged();

        assertThat(crier.events)
                .extracting(event -> event.tallies().get(0).sent())
                .containsExactly(1, 2);
        assertThat(crier.events).extracting(DeliveryEvent::id).doesNotHaveDuplicates();
    }

    @Test
    void aMessageWithAHeldDeliveryIsNotSettled() {
        crier.subscriber("Noor", Profile.EMPTY, Examples.wishing("{'quietHours': {'from': 11, 'until': 14}}"));
        crier.deliver(Examples.broadcast("m", "Hello"));
        publishChanged();
        crier.eventPublisher.publishOverdue();
        assertThat(crier.events).isEmpty();

        crier.clock.skip(Duration.ofHours(3));
        crier.heldDeliveries.releaseDue();
        crier.settle();
        publishChanged();

        assertThat(crier.events).extracting(DeliveryEvent::messageId).containsExactly("m");
    }

    @Test
    void anEventThatACrashSwallowedComesLater() {
        crier.deliver(Examples.broadcast("m", "For nobody"));
        crier.clock.skip(Duration.ofSeconds(1));
        assertThat(crier.changes.takeQuiet()).containsExactly("m");

        crier.eventPublisher.publishOverdue();
        crier.eventPublisher.publishOverdue();

        assertThat(crier.events).extracting(DeliveryEvent::messageId).containsExactly("m");
    }

    @Test
    void aShortPauseInALongBroadcastIsNotTakenForItsEnd() {
        crier.changes.note("long");
        crier.clock.skip(Duration.ofMinutes(1));
        crier.changes.note("long");
        crier.changes.note("short");

        crier.clock.skip(Duration.ofMillis(500));
        assertThat(crier.changes.takeQuiet()).containsExactly("short");
        crier.clock.skip(Duration.ofSeconds(2));
        assertThat(crier.changes.takeQuiet()).containsExactly("long");
    }

    @Test
    void messagesThatOnlyServeOthersAreNotListed() {
        Stream.of("aside-1", "alert-1", "digest-1", "boo-1")
                .forEach(id -> crier.deliver(Examples.broadcast(id, "Hello")));

        assertThat(crier.reports.list(new DispatcherApi.Listing(null, 0, 10)).reports())
                .extracting(DeliveryReport::messageId)
                .containsExactly("boo-1");
    }

    private void publishChanged() {
        crier.clock.skip(Duration.ofSeconds(1));
        crier.eventPublisher.publishChanged();
    }
}
