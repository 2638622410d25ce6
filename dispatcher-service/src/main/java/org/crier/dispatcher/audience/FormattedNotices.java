package org.crier.dispatcher.audience;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.Consumption;
import org.crier.model.Topics;
import org.crier.model.message.FormattedNotice;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class FormattedNotices {
    private final Consumption consumption;
    private final Distributor distributor;

    FormattedNotices(Consumption consumption, Distributor distributor) {
        this.consumption = consumption;
        this.distributor = distributor;
    }

    @Incoming(Topics.FORMATTED_NOTICES)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        consumption.handle(
                record,
                FormattedNotice.class,
                message -> Trace.run(message.traceId(), () -> distributor.distribute(message)));
    }
}
