package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.archive.RecalledNoticeRepository;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.offers.OfferService;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RecalledNotice;
import org.crier.runtime.store.FileStore;

/** Moves a notice out of {@code Notices}, so that no reader of those has to know of recalls. A recall that was cut short can be repeated. */
@Singleton
public class NoticeRecallService {
    private final Archive archive;
    private final RecalledNoticeRepository recalled;
    private final DecisionRepository decisions;
    private final OfferService offers;
    private final FileStore files;
    private final Times times;
    private final Clock clock;

    NoticeRecallService(
            Archive archive,
            RecalledNoticeRepository recalled,
            DecisionRepository decisions,
            OfferService offers,
            FileStore files,
            Times times,
            Clock clock) {
        this.archive = archive;
        this.recalled = recalled;
        this.decisions = decisions;
        this.offers = offers;
        this.files = files;
        this.times = times;
        this.clock = clock;
    }

    /** Keeps out a notice that has been accepted but not yet read. */
    void recallUnread(String id) {
        recalled.insertIfAbsent(new RecalledNotice(id, clock.instant(), null, null));
    }

    /** Takes a notice out that was recalled while it was being read, as another replica may have done. */
    void followRecallOf(String id) {
        recalled.findByIdOptional(id)
                .filter(mark -> archive.get(Notice.class, id).isPresent())
                .ifPresent(mark -> recall(id, mark.notice() == null));
    }

    /** @return the ids of the notices that went with it, its own last */
    public List<String> recall(String id, boolean erase) {
        Optional<RecalledNotice> earlier = recalled.findByIdOptional(id);
        Optional<Notice> found = archive.get(Notice.class, id).or(() -> earlier.map(RecalledNotice::notice));
        if (found.isEmpty()) {
            return earlier.stream().map(RecalledNotice::id).toList();
        }
        Notice notice = found.get();
        List<Notice> all = Stream.concat(
                        Stream.of(
                                        archive.where(Notice.class, "threadId", notice.threadId()),
                                        recalled.ofThread(notice.threadId()))
                                .flatMap(List::stream)
                                .filter(other -> !other.id().equals(id) && sameNews(notice, other))
                                .distinct(),
                        Stream.of(notice))
                .toList();
        all.forEach(each -> remove(each, erase));
        return all.stream().map(Notice::id).toList();
    }

    /** A repeat that was never sent, or an offer's mail and its summary. */
    private static boolean sameNews(Notice one, Notice other) {
        boolean repeat =
                other.superseded() && other.messageId() == null && other.title().equals(one.title());
        boolean summarised = (one.summarisesMail() || other.summarisesMail())
                && Stream.of(one, other)
                        .allMatch(each -> each.summarisesMail() || each.id().equals(each.threadId()));
        return repeat || summarised;
    }

    /** Whatever followed from the notice is worked out again without it. */
    private void remove(Notice notice, boolean erase) {
        recalled.persistOrUpdate(new RecalledNotice(
                notice.id(),
                clock.instant(),
                erase ? null : notice,
                notice.category() == Category.JOB_POSTING ? notice.facts().jobId() : null));
        if (erase) {
            files.releaseAllOf(notice.id());
        }
        offers.replaceStatements(notice.id(), List.of());
        decisions.deleteOf(notice.id());
        archive.delete(StoredCorrection.class, notice.id());
        archive.delete(ReadingRecord.class, notice.id());
        if (!notice.superseded()) {
            // No later notice is told as a change to this one.
            archive.delete(NoticeThread.class, notice.threadId());
        }
        DerivedRecords derived = new DerivedRecords(archive, times);
        derived.refreshThread(notice.threadId());
        derived.refreshDrive(Drive.idOf(notice.driveId(), notice.threadId()));
        archive.delete(Notice.class, notice.id());
    }
}
