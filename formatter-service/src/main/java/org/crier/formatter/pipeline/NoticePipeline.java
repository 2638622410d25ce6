package org.crier.formatter.pipeline;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.corrections.ReadingCorrector;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.llm.ModelReader;
import org.crier.formatter.offers.OfferMailReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.ThreadFinder;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.RecalledNotice;
import org.jspecify.annotations.Nullable;

/** Takes a raw notice through every step, in the service and in a preview alike. Notices must come one at a time. */
public record NoticePipeline(
        Archive archive,
        ModelReader model,
        SpecialMailHandler specialMails,
        NoticeFiles.Source storedFiles,
        Times times,
        Clock clock) {
    /** Whether the model is to be asked. Nobody waits for a silent notice, so it does not spend the quota. */
    public boolean needsModel(RawNotice raw) {
        return model.configured()
                && !raw.silent()
                && NoticeReader.readsLists(raw.title())
                && archive.get(RecalledNotice.class, raw.key()).isEmpty()
                && archive.get(NoticeDecision.class, NoticeDecision.idOf(raw)).isEmpty();
    }

    /** Asks the model, whose answer {@link #handle} then finds. This may run for several notices at once. */
    public void askModel(RawNotice raw) {
        NoticeFiles files = NoticeFiles.read(raw, storedFiles, times);
        model.ask(new NoticeReader(times)
                .outlined(
                        files.notice(),
                        originOf(
                                raw, archive.get(ReadingRecord.class, raw.key()).orElse(null))));
    }

    /** Stores all that the notice leads to. The same notice again gives the same message, which the dispatcher sends only once. */
    public NoticeDecision handle(RawNotice raw) {
        if (archive.get(RecalledNotice.class, raw.key()).isPresent()) {
            return NoticeDecision.ignoring(raw, NoticeOutcome.RECALLED);
        }
        Optional<NoticeDecision> known = archive.get(NoticeDecision.class, NoticeDecision.idOf(raw));
        if (known.isPresent() && known.get().pending() == null) {
            return known.get().done(NoticeOutcome.SEEN);
        }
        // What an earlier release left unfinished has no reading, and is decided anew.
        return known.filter(made ->
                        !Objects.requireNonNull(made.pending()).readings().isEmpty())
                .orElseGet(() -> decide(raw))
                .carryOut(archive, times);
    }

    private NoticeDecision decide(RawNotice raw) {
        NoticeVersion version = NoticeVersion.of(raw, clock.instant());
        ReadingRecord edited = archive.get(ReadingRecord.class, raw.key()).orElse(null);
        Instant knownTime = edited == null ? null : edited.filing().sourceTime();
        if (knownTime != null && version.sourceTime() != null && knownTime.isAfter(version.sourceTime())) {
            return NoticeDecision.ignoring(raw, NoticeOutcome.OUTDATED);
        }
        NoticeOrigin origin = originOf(raw, edited);
        ThreadFinder threads = new ThreadFinder(archive);
        Optional<NoticeThread> repeated =
                edited != null ? Optional.empty() : threads.repeatedBy(raw.version(), origin.publishedAt());

        NoticeFiles files = NoticeFiles.read(raw, storedFiles, times);
        RawNotice whole = files.notice();
        EarlierAnswers answers = new EarlierAnswers(archive);
        NoticeReading reading = answers.applyToParts(files.complete(answers.applyTo(model.refine(
                new NoticeReader(times).outlined(whole, origin.with(files.attachments())),
                Category.named(raw.category()).isPresent()))));
        Correction kept = archive.get(StoredCorrection.class, raw.key())
                .map(earlier -> earlier.holdingFor(reading))
                .orElse(Correction.NONE);
        ReadingCorrector corrector =
                new ReadingCorrector(kept.over(Objects.requireNonNullElse(raw.correction(), Correction.NONE)), times);
        NoticeReading corrected = OfferMailReader.withOwnTerms(whole, corrector.apply(reading), times.zone());
        RevisionPlanner planner = new RevisionPlanner(
                archive,
                times,
                version,
                corrector.match(corrected, archive, edited == null ? null : edited.filing()),
                edited);
        if (repeated.isPresent()) {
            return planner.storeOnly(repeated.get().id(), Filing.Use.REPEAT, NoticeOutcome.REPEAT);
        }
        return reading.freeText() && specialMails.take(whole, corrected)
                ? planner.storeOnly(raw.key(), Filing.Use.HANDED_OVER, NoticeOutcome.HANDED_OVER)
                : planner.addToThread();
    }

    private NoticeOrigin originOf(RawNotice raw, @Nullable ReadingRecord edited) {
        return NoticeOrigin.of(
                raw, edited == null ? clock.instant() : edited.stated().origin().publishedAt());
    }
}
