package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.TrialArchive;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.corrections.StoredReading;
import org.crier.formatter.drives.DriveRepository;
import org.crier.formatter.offers.OfferService;
import org.crier.kit.topics.Publisher;
import org.crier.model.Times;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentOutcome;

/** Corrects a stored notice, and tells its recipients what changed. */
@Singleton
public class NoticeCorrectionService {
    private final Archive archive;
    private final DriveRepository drives;
    private final OfferService offers;
    private final NoticeLock lock;
    private final Publisher publisher;
    private final Times times;

    NoticeCorrectionService(
            Archive archive,
            DriveRepository drives,
            OfferService offers,
            NoticeLock lock,
            Publisher publisher,
            Times times) {
        this.archive = archive;
        this.drives = drives;
        this.offers = offers;
        this.lock = lock;
        this.publisher = publisher;
        this.times = times;
    }

    Optional<FormatterApi.Wording> wording(String noticeId) {
        return archive.get(Notice.class, noticeId)
                .map(notice -> new FormatterApi.Wording(
                        notice.title(), StoredReading.markdown(CorrectionPlanner.stored(archive, notice))));
    }

    Optional<FormatterApi.Preview> correct(FormatterApi.CorrectionWish wish) {
        return lock.alone(() -> archive.get(Notice.class, wish.noticeId()).map(notice -> correct(notice, wish)));
    }

    private FormatterApi.Preview correct(Notice notice, FormatterApi.CorrectionWish wish) {
        Archive target = wish.dryRun() ? new TrialArchive(archive) : archive;
        NoticeDecision decision = target.get(NoticeDecision.class, CorrectionPlanner.idOf(wish))
                .orElseGet(() -> {
                    CorrectionPlanner planner = new CorrectionPlanner(target, times, notice, wish);
                    NoticeDecision decided = planner.decide();
                    target.put(StoredCorrection.class, List.of(planner.toKeep()));
                    return decided;
                })
                .carryOut(target);
        Notice corrected = target.get(Notice.class, notice.id()).orElseThrow();
        if (!wish.dryRun()) {
            takeBack(notice, corrected);
            Optional.ofNullable(decision.message()).ifPresent(publisher::send);
        }
        return new FormatterApi.Preview(corrected, decision.message());
    }

    /** What the earlier reading did to its drive and to the offers, where that no longer holds. */
    private void takeBack(Notice before, Notice corrected) {
        if (!Objects.equals(before.driveId(), corrected.driveId())) {
            drives.takeOut(before);
        }
        if (selects(before) && !selects(corrected)) {
            offers.undo(before);
        }
    }

    private static boolean selects(Notice notice) {
        return notice.students().stream().anyMatch(student -> student.outcome() == StudentOutcome.SELECTED);
    }
}
