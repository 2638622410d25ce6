package org.crier.gateway.delivery;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryEvent;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class DeliveryEventConsumer {
    private final RecordHandler handler;
    private final SenderReportService watches;

    DeliveryEventConsumer(RecordHandler handler, SenderReportService watches) {
        this.handler = handler;
        this.watches = watches;
    }

    @Incoming(Topics.DELIVERY_EVENTS)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(record, DeliveryEvent.class, watches::onSettled);
    }
}
