package org.crier.formatter.offers;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.topics.Consumption;
import org.crier.model.Topics;
import org.crier.model.placement.PlacementEvent;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The consumer of {@code placement-events}. */
@Singleton
public class PlacementEvents {
    private final Consumption consumption;
    private final OfferAnnouncer announcer;

    PlacementEvents(Consumption consumption, OfferAnnouncer announcer) {
        this.consumption = consumption;
        this.announcer = announcer;
    }

    @Incoming(Topics.PLACEMENT_EVENTS)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        consumption.handle(record, PlacementEvent.class, announcer::announce);
    }
}
