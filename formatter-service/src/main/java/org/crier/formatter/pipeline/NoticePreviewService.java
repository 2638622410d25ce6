package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.llm.ModelReader;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;

/** Takes a notice through the pipeline against all that is stored, and keeps nothing but the model's answer. */
@Singleton
public class NoticePreviewService {
    /** After this the rules alone make the preview. The answer is kept when it comes. */
    private static final Duration LONGEST_WAIT_FOR_MODEL = Duration.ofSeconds(15);

    /** A preview that waits holds one of the sixteen threads that also answer recalls and health checks. */
    private final Semaphore admitted = new Semaphore(8);
    /** A preview of a long list takes tens of megabytes. */
    private final Semaphore running = new Semaphore(2, true);

    private final Archive archive;
    private final ModelReader model;
    private final ModelCalls calls;
    private final StoredFiles files;
    private final Times times;
    private final Clock clock;

    NoticePreviewService(
            Archive archive, ModelReader model, ModelCalls calls, StoredFiles files, Times times, Clock clock) {
        this.archive = archive;
        this.model = model;
        this.calls = calls;
        this.files = files;
        this.times = times;
        this.clock = clock;
    }

    FormatterApi.Preview preview(RawNotice raw) {
        if (!admitted.tryAcquire()) {
            throw new Outages.Unavailable("Too many previews are waiting", null);
        }
        running.acquireUninterruptibly();
        try {
            return runPipeline(raw);
        } finally {
            running.release();
            admitted.release();
        }
    }

    private FormatterApi.Preview runPipeline(RawNotice raw) {
        Archive trial = new MemoryArchive(archive);
        NoticePipeline pipeline =
                new NoticePipeline(trial, model, SpecialMailHandler.NONE, files.readOnly(), times, clock);
        if (pipeline.needsModel(raw)) {
            calls.start(
                            () -> new NoticePipeline(
                                            archive, model, SpecialMailHandler.NONE, files.readOnly(), times, clock)
                                    .askModel(raw.due()),
                            LONGEST_WAIT_FOR_MODEL)
                    .join();
        }
        NoticeDecision decision = pipeline.handle(raw.due());
        return new FormatterApi.Preview(
                trial.get(Notice.class, raw.key())
                        .orElseThrow(() -> new InvalidInput("A notice with this id was recalled.")),
                decision.message());
    }
}
