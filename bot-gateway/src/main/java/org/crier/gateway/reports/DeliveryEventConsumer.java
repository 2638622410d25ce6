package org.crier.gateway.reports;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.topics.Consumption;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryEvent;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class DeliveryEventConsumer {
    private final Consumption consumption;
    private final Watches watches;

    DeliveryEventConsumer(Consumption consumption, Watches watches) {
        this.consumption = consumption;
        this.watches = watches;
    }

    @Incoming(Topics.DELIVERY_EVENTS)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        consumption.handle(record, DeliveryEvent.class, watches::onSettled);
    }
}
