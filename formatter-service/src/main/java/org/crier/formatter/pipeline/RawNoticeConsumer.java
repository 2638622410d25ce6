package org.crier.formatter.pipeline;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.llm.ModelReader;
import org.crier.formatter.schedule.NoticeScheduler;
import org.crier.kit.Outages;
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
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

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
    private final ModelCalls calls;
    private final NoticeQueue queue;

    RawNoticeConsumer(
            RecordHandler handler,
            Publisher publisher,
            MeterRegistry metrics,
            Archive archive,
            FileStore files,
            StoredFiles storedFiles,
            ModelReader model,
            ModelCalls calls,
            NoticeQueue queue,
            SpecialMailHandler specialMails,
            NoticeScheduler scheduler,
            NoticeRecallService recalls,
            NoticeLock lock,
            Times times,
            Clock clock) {
        this.scheduler = scheduler;
        this.recalls = recalls;
        this.lock = lock;
        this.calls = calls;
        this.queue = queue;
        this.handler = handler;
        this.publisher = publisher;
        this.metrics = metrics;
        this.archive = archive;
        this.files = files;
        this.pipeline = new NoticePipeline(archive, model, specialMails, storedFiles, times, clock);
    }

    @Incoming(Topics.RAW_NOTICES)
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    @Blocking
    CompletionStage<Void> on(Message<byte[]> incoming) throws InterruptedException {
        ConsumerRecord<byte[], byte[]> record = RecordHandler.recordOf(incoming);
        AtomicReference<@Nullable RawNotice> waiting = new AtomicReference<>();
        handler.handle(
                record,
                RawNotice.class,
                published -> Trace.run(
                        published.key(),
                        () -> scheduler
                                .admit(files.keepFilesOf(published), Instant.ofEpochMilli(record.timestamp()))
                                .ifPresent(raw -> {
                                    if (queue.isEmpty() && !pipeline.needsModel(raw)) {
                                        handle(raw);
                                    } else {
                                        waiting.set(raw);
                                    }
                                })));
        RawNotice raw = waiting.get();
        if (raw == null) {
            var unused = incoming.ack();
            return CompletableFuture.completedStage(null);
        }
        var unused = queue.add(
                        raw,
                        record.value().length,
                        () -> askModel(raw),
                        () -> handler.handle(record, RawNotice.class, again -> Trace.run(raw.key(), () -> handle(raw))))
                .whenComplete((done, failure) -> {
                    var unusedAnswer = failure == null ? incoming.ack() : incoming.nack(failure);
                });
        return CompletableFuture.completedStage(null);
    }

    private CompletableFuture<Boolean> askModel(RawNotice raw) {
        return Outages.await(() -> pipeline.needsModel(raw))
                ? calls.start(
                        () -> Trace.run(raw.key(), () -> pipeline.askModel(raw)),
                        pipeline.model().longestWait())
                : CompletableFuture.completedFuture(false);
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

    /** A file that is neither handed out nor held, as one with a list of students, is not kept either. */
    private void releaseUnused(RawNotice raw) {
        if (raw.files().isEmpty()) {
            return;
        }
        List<NoticeAttachment> used = archive.get(Notice.class, raw.key())
                .map(notice -> Notice.filesForAdmin(notice.files(), notice.held()))
                .orElse(List.of());
        raw.files().stream()
                .map(RawFile::id)
                .filter(Objects::nonNull)
                .filter(id -> used.stream().noneMatch(file -> id.equals(file.id())))
                .forEach(id -> files.release(id, raw));
    }
}
