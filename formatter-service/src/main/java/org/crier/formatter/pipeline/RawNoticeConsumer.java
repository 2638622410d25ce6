package org.crier.formatter.pipeline;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Consumes {@code raw-notices}. */
@Singleton
public class RawNoticeConsumer {
    private static final Logger LOG = Logger.getLogger(RawNoticeConsumer.class);

    private final RecordHandler handler;
    private final Publisher publisher;
    private final MeterRegistry metrics;
    private final NoticePipeline pipeline;

    RawNoticeConsumer(
            RecordHandler handler,
            Publisher publisher,
            MeterRegistry metrics,
            Archive archive,
            GeminiReader gemini,
            SpecialMailHandler specialMails,
            Times times,
            Clock clock) {
        this.handler = handler;
        this.publisher = publisher;
        this.metrics = metrics;
        this.pipeline = new NoticePipeline(archive, gemini, specialMails, times, clock);
    }

    @Incoming(Topics.RAW_NOTICES)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(record, RawNotice.class, raw -> Trace.run(raw.key(), () -> handle(raw)));
    }

    private void handle(RawNotice raw) {
        NoticeDecision decision = pipeline.handle(raw);
        if (decision.message() != null) {
            publisher.send(decision.message());
        }
        metrics.counter("crier.notices", "outcome", decision.outcome().wireName())
                .increment();
        LOG.infof(
                "Notice %s of %s (%s): %s",
                Json.text(raw.id()),
                Json.text(raw.source()),
                decision.reader().wireName(),
                decision.outcome().description());
    }
}
