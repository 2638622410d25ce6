package org.crier.dispatcher.sending;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Channel;
import org.junit.jupiter.api.Test;

class ChatQueuesTest {
    static final Instant NOW = Instant.EPOCH.plusSeconds(100);

    final ChatQueues queues = new ChatQueues();

    @Test
    void aChatHasOneParcelUnderWayAndThenRests() {
        QueuedDelivery first = add("1", 5, DeliveryLane.GENERAL);
        QueuedDelivery second = add("2", 5, DeliveryLane.GENERAL);
        QueuedDelivery other = add("1", 6, DeliveryLane.GENERAL);

        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW)).containsExactly(first, other);
        queues.release(first, NOW.plusSeconds(1));
        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW.plusMillis(999))).isEmpty();
        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW.plusSeconds(1))).containsExactly(second);
    }

    @Test
    void anUrgentParcelOvertakesWithinItsChat() {
        QueuedDelivery general = add("1", 5, DeliveryLane.GENERAL);
        QueuedDelivery urgent = add("2", 5, DeliveryLane.URGENT);

        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW)).isEmpty();
        assertThat(queues.take(DeliveryLane.URGENT, 10, NOW)).containsExactly(urgent);
        queues.release(urgent, NOW);
        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW)).containsExactly(general);
    }

    @Test
    void aParcelReadAgainAfterARebalanceWaitsForItsTwinUnderWay() {
        QueuedDelivery underWay = add("1", 5, DeliveryLane.GENERAL);
        queues.take(DeliveryLane.GENERAL, 1, NOW);
        add("1", 6, DeliveryLane.GENERAL);
        queues.clear();
        QueuedDelivery again = add("1", 5, DeliveryLane.GENERAL);

        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW)).isEmpty();
        queues.release(underWay, NOW);
        assertThat(queues.take(DeliveryLane.GENERAL, 10, NOW)).containsExactly(again);
    }

    private QueuedDelivery add(String message, long chat, DeliveryLane lane) {
        QueuedDelivery queued = new QueuedDelivery(Delivery.of(message, Channel.TELEGRAM, chat, null, null), lane, 0);
        queues.addLast(queued);
        return queued;
    }
}
