package org.crier.formatter.offers;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Topics;
import org.crier.model.placement.PlacementEvent;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The consumer of {@code placement-events}. */
@Singleton
public class PlacementEventConsumer {
    private final RecordHandler handler;
    private final OfferAnnouncer announcer;

    PlacementEventConsumer(RecordHandler handler, OfferAnnouncer announcer) {
        this.handler = handler;
        this.announcer = announcer;
    }

    @Incoming(Topics.PLACEMENT_EVENTS)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(record, PlacementEvent.class, announcer::announce);
    }
}
