package org.crier.formatter.pipeline;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.formatter.schedule.NoticeScheduler;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Consumes {@code raw-notices}. */
@Singleton
public class RawNoticeConsumer {
    private static final Logger LOG = Logger.getLogger(RawNoticeConsumer.class);

    private final RecordHandler handler;
    private final Publisher publisher;
    private final MeterRegistry metrics;
    private final Archive archive;
    private final FileStore files;
    private final NoticePipeline pipeline;
    private final NoticeScheduler scheduler;
    private final NoticeRecallService recalls;
    private final NoticeLock lock;

    RawNoticeConsumer(
            RecordHandler handler,
            Publisher publisher,
            MeterRegistry metrics,
            Archive archive,
            FileStore files,
            GeminiReader gemini,
            SpecialMailHandler specialMails,
            NoticeScheduler scheduler,
            NoticeRecallService recalls,
            NoticeLock lock,
            Times times,
            Clock clock) {
        this.scheduler = scheduler;
        this.recalls = recalls;
        this.lock = lock;
        this.handler = handler;
        this.publisher = publisher;
        this.metrics = metrics;
        this.archive = archive;
        this.files = files;
        this.pipeline = new NoticePipeline(archive, gemini, specialMails, files::bytes, times, clock);
    }

    @Incoming(Topics.RAW_NOTICES)
    @Blocking
    void on(ConsumerRecord<byte[], byte[]> record) {
        handler.handle(
                record,
                RawNotice.class,
                raw -> Trace.run(
                        raw.key(),
                        () -> scheduler
                                .admit(files.keepFilesOf(raw), Instant.ofEpochMilli(record.timestamp()))
                                .ifPresent(this::handle)));
    }

    private void handle(RawNotice raw) {
        NoticeDecision decision = lock.alone(() -> {
            NoticeDecision stored = pipeline.handle(raw);
            recalls.followRecallOf(raw.key());
            return stored;
        });
        decision.publish(publisher);
        releaseUnused(raw);
        metrics.counter("crier.notices", "outcome", decision.outcome().wireName())
                .increment();
        LOG.infof(
                "Notice %s of %s (%s): %s",
                Json.text(raw.id()),
                Json.text(raw.source()),
                decision.reader().wireName(),
                decision.outcome().description());
    }

    /** A file that is not handed out, as one with a list of students, is not kept either. */
    private void releaseUnused(RawNotice raw) {
        if (raw.files().isEmpty()) {
            return;
        }
        List<NoticeAttachment> used =
                archive.get(Notice.class, raw.key()).map(Notice::files).orElse(List.of());
        raw.files().stream()
                .map(RawFile::id)
                .filter(Objects::nonNull)
                .filter(id -> used.stream().noneMatch(file -> id.equals(file.id())))
                .forEach(id -> files.release(id, raw));
    }
}
