package org.crier.formatter.pipeline;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.corrections.ReadingCorrector;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.ThreadFinder;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.model.Times;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.RecalledNotice;

/** Takes a raw notice through every step, in the service and in a preview alike. Notices must come one at a time. */
public record NoticePipeline(
        Archive archive,
        GeminiReader gemini,
        SpecialMailHandler specialMails,
        NoticeFiles.Source storedFiles,
        Times times,
        Clock clock) {
    /** Stores all that the notice leads to. The same notice again gives the same message, which the dispatcher sends only once. */
    public NoticeDecision handle(RawNotice raw) {
        if (archive.get(RecalledNotice.class, raw.key()).isPresent()) {
            return new NoticeDecision(
                    NoticeDecision.idOf(raw), NoticeOutcome.RECALLED, ReadingMethod.RULES, null, null);
        }
        Optional<NoticeDecision> known = archive.get(NoticeDecision.class, NoticeDecision.idOf(raw));
        if (known.isPresent() && known.get().pending() == null) {
            return known.get().done(NoticeOutcome.SEEN);
        }
        return known.orElseGet(() -> decide(raw)).carryOut(archive);
    }

    private NoticeDecision decide(RawNotice raw) {
        Optional<CurrentVersion> current = archive.get(CurrentVersion.class, raw.key());
        if (current.filter(version -> version.newerThan(raw)).isPresent()) {
            return new NoticeDecision(
                    NoticeDecision.idOf(raw), NoticeOutcome.OUTDATED, ReadingMethod.RULES, null, null);
        }
        Optional<Notice> stored = archive.get(Notice.class, raw.key());
        NoticeOrigin origin =
                NoticeOrigin.of(raw, stored.map(Notice::publishedAt).orElseGet(clock::instant));
        ThreadFinder threads = new ThreadFinder(archive);
        Optional<NoticeThread> repeated =
                stored.isPresent() ? Optional.empty() : threads.repeatedBy(raw.version(), origin.publishedAt());

        NoticeFiles files = NoticeFiles.read(raw, storedFiles, times);
        RawNotice whole = files.notice();
        // Nobody waits for a silent notice or a repeat, so they do not spend the quota.
        NoticeReading reading = files.complete(gemini.refine(
                whole,
                new NoticeReader(times).read(whole, origin.with(files.attachments())),
                !raw.silent() && repeated.isEmpty()));
        Correction kept = archive.get(StoredCorrection.class, raw.key())
                .map(earlier -> earlier.holdingFor(reading))
                .orElse(Correction.NONE);
        ReadingCorrector corrector = new ReadingCorrector(
                kept.over(Objects.requireNonNullElse(raw.correction(), Correction.NONE)), times.zone());
        MatchedNotice matched = corrector.match(reading, archive);
        VersionSummary gist = VersionSummary.of(matched.stated(), times.zone());
        RevisionPlanner planner = new RevisionPlanner(archive, times, raw, matched, gist, current.orElse(null));
        if (repeated.isPresent()) {
            return planner.aside(repeated.get().id(), NoticeOutcome.REPEAT);
        }
        if (reading.freeText() && specialMails.take(whole, corrector.apply(reading))) {
            return planner.aside(raw.key(), NoticeOutcome.HANDED_OVER);
        }
        return planner.in(stored.flatMap(notice -> archive.get(NoticeThread.class, notice.threadId()))
                .or(() -> threads.continuedBy(matched.stated(), gist))
                .orElse(null));
    }
}
