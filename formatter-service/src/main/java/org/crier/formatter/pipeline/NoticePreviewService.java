package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.concurrent.Semaphore;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;

/** Takes a notice through the pipeline against all that is stored, and keeps nothing but Gemini's answer. */
@Singleton
public class NoticePreviewService {
    /** A preview that waits holds one of the sixteen threads that also answer recalls and health checks. */
    private final Semaphore admitted = new Semaphore(8);
    /** A preview of a long list takes tens of megabytes. */
    private final Semaphore running = new Semaphore(2, true);

    private final Archive archive;
    private final GeminiReader gemini;
    private final FileStore files;
    private final Times times;
    private final Clock clock;

    NoticePreviewService(Archive archive, GeminiReader gemini, FileStore files, Times times, Clock clock) {
        this.archive = archive;
        this.gemini = gemini;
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
        NoticeDecision decision = new NoticePipeline(trial, gemini, SpecialMailHandler.NONE, files::bytes, times, clock)
                .handle(raw.due());
        return new FormatterApi.Preview(
                trial.get(Notice.class, raw.key())
                        .orElseThrow(() -> new InvalidInput("A notice with this id was recalled.")),
                decision.message());
    }
}
