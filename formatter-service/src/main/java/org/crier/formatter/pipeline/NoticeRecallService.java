package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.formatter.archive.RecalledNoticeRepository;
import org.crier.formatter.corrections.CorrectionRepository;
import org.crier.formatter.drives.DriveRepository;
import org.crier.formatter.offers.OfferService;
import org.crier.formatter.revisions.NoticeThreadRepository;
import org.crier.model.Topics;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RecalledNotice;
import org.crier.runtime.store.FileStore;

/** Moves a notice out of {@code Notices}, so that no reader of those has to know of recalls. A recall that was cut short can be repeated. */
@Singleton
public class NoticeRecallService {
    private final NoticeRepository notices;
    private final RecalledNoticeRepository recalled;
    private final NoticeThreadRepository threads;
    private final DecisionRepository decisions;
    private final CurrentVersionRepository versions;
    private final DriveRepository drives;
    private final OfferService offers;
    private final FileStore files;
    private final CorrectionRepository corrections;
    private final Clock clock;

    NoticeRecallService(
            NoticeRepository notices,
            RecalledNoticeRepository recalled,
            NoticeThreadRepository threads,
            DecisionRepository decisions,
            CurrentVersionRepository versions,
            DriveRepository drives,
            OfferService offers,
            FileStore files,
            CorrectionRepository corrections,
            Clock clock) {
        this.corrections = corrections;
        this.files = files;
        this.drives = drives;
        this.notices = notices;
        this.recalled = recalled;
        this.threads = threads;
        this.decisions = decisions;
        this.versions = versions;
        this.offers = offers;
        this.clock = clock;
    }

    /** Keeps out a notice that has been accepted but not yet read. */
    void recallUnread(String id) {
        recalled.insertIfAbsent(new RecalledNotice(id, clock.instant(), null, null));
    }

    /** Takes a notice out that was recalled while it was being read, as another replica may have done. */
    void followRecallOf(String id) {
        recalled.findByIdOptional(id)
                .filter(mark -> notices.findByIdOptional(id).isPresent())
                .ifPresent(mark -> recall(id, mark.notice() == null));
    }

    /** @return the ids of the notices that went with it, its own last */
    public List<String> recall(String id, boolean erase) {
        Optional<RecalledNotice> earlier = recalled.findByIdOptional(id);
        Optional<Notice> found = notices.findByIdOptional(id).or(() -> earlier.map(RecalledNotice::notice));
        if (found.isEmpty()) {
            return earlier.stream().map(RecalledNotice::id).toList();
        }
        Notice notice = found.get();
        List<Notice> all = Stream.concat(
                        Stream.of(
                                        notices.ofThread(notice.threadId()),
                                        notices.publishedAt(notice.publishedAt()),
                                        recalled.relatedTo(notice))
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
        boolean repeat = other.threadId().equals(one.threadId())
                && other.superseded()
                && other.messageId() == null
                && other.title().equals(one.title());
        boolean summarised = one.publishedAt().equals(other.publishedAt())
                && one.source().equals(Topics.PLACEMENT_EVENTS)
                        != other.source().equals(Topics.PLACEMENT_EVENTS)
                && !Collections.disjoint(people(one), people(other));
        return repeat || summarised;
    }

    private static Set<String> people(Notice notice) {
        return notice.students().stream()
                .map(student -> Objects.requireNonNullElse(student.enrollment(), student.name()))
                .collect(Collectors.toSet());
    }

    private void remove(Notice notice, boolean erase) {
        recalled.persistOrUpdate(new RecalledNotice(
                notice.id(),
                clock.instant(),
                erase ? null : notice,
                notice.category() == Category.JOB_POSTING ? notice.facts().jobId() : null));
        if (erase) {
            files.releaseAllOf(notice.id());
        }
        offers.undo(notice);
        drives.takeOut(notice);
        decisions.deleteOf(notice.id());
        versions.deleteById(notice.id());
        corrections.deleteById(notice.id());
        // No later notice is told as a change to this one, and the version that it replaced stands again.
        if (threads.findByIdOptional(notice.threadId())
                .filter(thread -> thread.current().contains(notice.id()))
                .isPresent()) {
            List<Notice> rest = notices.ofThread(notice.threadId()).stream()
                    .filter(other -> !other.id().equals(notice.id()))
                    .toList();
            if (rest.stream().allMatch(Notice::superseded)) {
                rest.stream().findFirst().ifPresent(previous -> notices.makeCurrent(previous.id()));
            }
            threads.deleteById(notice.threadId());
        }
        notices.deleteById(notice.id());
    }
}
