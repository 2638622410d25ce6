package org.crier.dispatcher.sending;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Channel;
import org.junit.jupiter.api.Test;

class LinesTest {
    static final Instant NOW = Instant.EPOCH.plusSeconds(100);

    final Lines lines = new Lines();

    @Test
    void aChatHasOneParcelUnderWayAndThenRests() {
        Parcel first = add("1", 5, Lane.GENERAL);
        Parcel second = add("2", 5, Lane.GENERAL);
        Parcel other = add("1", 6, Lane.GENERAL);

        assertThat(lines.take(Lane.GENERAL, 10, NOW)).containsExactly(first, other);
        lines.release(first, NOW.plusSeconds(1));
        assertThat(lines.take(Lane.GENERAL, 10, NOW.plusMillis(999))).isEmpty();
        assertThat(lines.take(Lane.GENERAL, 10, NOW.plusSeconds(1))).containsExactly(second);
    }

    @Test
    void anUrgentParcelOvertakesWithinItsChat() {
        Parcel general = add("1", 5, Lane.GENERAL);
        Parcel urgent = add("2", 5, Lane.URGENT);

        assertThat(lines.take(Lane.GENERAL, 10, NOW)).isEmpty();
        assertThat(lines.take(Lane.URGENT, 10, NOW)).containsExactly(urgent);
        lines.release(urgent, NOW);
        assertThat(lines.take(Lane.GENERAL, 10, NOW)).containsExactly(general);
    }

    @Test
    void aParcelReadAgainAfterARebalanceWaitsForItsTwinUnderWay() {
        Parcel underWay = add("1", 5, Lane.GENERAL);
        lines.take(Lane.GENERAL, 1, NOW);
        add("1", 6, Lane.GENERAL);
        lines.clear();
        Parcel again = add("1", 5, Lane.GENERAL);

        assertThat(lines.take(Lane.GENERAL, 10, NOW)).isEmpty();
        lines.release(underWay, NOW);
        assertThat(lines.take(Lane.GENERAL, 10, NOW)).containsExactly(again);
    }

    private Parcel add(String message, long chat, Lane lane) {
        Parcel parcel = new Parcel(Delivery.of(message, Channel.TELEGRAM, chat, null, null), lane, 0);
        lines.addLast(parcel);
        return parcel;
    }
}
