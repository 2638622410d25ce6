package org.crier.formatter.pipeline;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.drives.Drives;
import org.crier.formatter.drives.Situated;
import org.crier.formatter.gemini.GeminiReader;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.Origin;
import org.crier.formatter.reading.Reader;
import org.crier.formatter.reading.Reading;
import org.crier.formatter.revisions.Gist;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.Threads;
import org.crier.model.Times;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;

/** The way of a raw notice, the same in the service and in a preview. Notices must come one at a time. */
public record Pipeline(Archive archive, GeminiReader gemini, Specialists specialists, Times times, Clock clock) {
    /** Stores all that the notice leads to. The same notice again gives the same message, which the dispatcher sends only once. */
    public Decision handle(RawNotice raw) {
        Optional<Decision> known = archive.get(Decision.class, Decision.idOf(raw));
        if (known.isPresent() && known.get().pending() == null) {
            return known.get().done(Fate.SEEN);
        }
        Decision decision = known.orElseGet(() -> decide(raw));
        Decision.Writes writes = decision.pending();
        Decision done = decision.done(decision.outcome());
        if (writes != null) {
            archive.put(Decision.class, List.of(decision));
            writes.carryOut(archive);
        }
        archive.put(Decision.class, List.of(done));
        return done;
    }

    private Decision decide(RawNotice raw) {
        Optional<CurrentVersion> current = archive.get(CurrentVersion.class, raw.key());
        if (current.filter(version -> version.newerThan(raw)).isPresent()) {
            return new Decision(Decision.idOf(raw), Fate.OUTDATED, Reader.RULES, null, null);
        }
        Optional<Notice> stored = archive.get(Notice.class, raw.key());
        Origin origin = Origin.of(raw, stored.map(Notice::publishedAt).orElseGet(clock::instant));
        Threads threads = new Threads(archive);
        Optional<NoticeThread> repeated =
                stored.isPresent() ? Optional.empty() : threads.repeatedBy(raw.version(), origin.publishedAt());

        // Nobody waits for a silent notice or a repeat, so they do not spend the quota.
        Reading reading =
                gemini.refine(raw, new NoticeReader(times).read(raw, origin), !raw.silent() && repeated.isEmpty());
        Situated situated = new Drives(archive).situate(reading);
        Gist gist = Gist.of(situated.stated(), times.zone());
        Planner planner = new Planner(archive, times, raw, situated, gist, current.orElse(null));
        if (repeated.isPresent()) {
            return planner.aside(repeated.get().id(), Fate.REPEAT);
        }
        if (reading.freeText() && specialists.take(raw, reading)) {
            return planner.aside(raw.key(), Fate.HANDED_OVER);
        }
        return planner.in(stored.flatMap(notice -> archive.get(NoticeThread.class, notice.threadId()))
                .or(() -> threads.continuedBy(situated.stated(), gist))
                .orElse(null));
    }
}
