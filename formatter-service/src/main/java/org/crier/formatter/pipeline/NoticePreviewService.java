package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.TrialArchive;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;

/** Takes a notice through the pipeline against all that is stored, and keeps nothing but Gemini's answer. */
@Singleton
public class NoticePreviewService {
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
        Archive trial = new TrialArchive(archive);
        NoticeDecision decision = new NoticePipeline(trial, gemini, SpecialMailHandler.NONE, files::bytes, times, clock)
                .handle(raw.due());
        return new FormatterApi.Preview(
                trial.get(Notice.class, raw.key())
                        .orElseThrow(() -> new InvalidInput("A notice with this id was recalled.")),
                decision.message());
    }
}
