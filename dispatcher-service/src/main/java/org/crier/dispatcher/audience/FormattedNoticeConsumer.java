package org.crier.dispatcher.audience;

import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Topics;
import org.crier.model.message.FormattedNotice;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class FormattedNoticeConsumer {
    private final RecordHandler handler;
    private final FanOutService fanOutService;

    FormattedNoticeConsumer(RecordHandler handler, FanOutService fanOutService) {
        this.handler = handler;
        this.fanOutService = fanOutService;
    }

    @Incoming(Topics.FORMATTED_NOTICES)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(
                record,
                FormattedNotice.class,
                message -> Trace.run(message.traceId(), () -> fanOutService.fanOut(message)));
    }
}
