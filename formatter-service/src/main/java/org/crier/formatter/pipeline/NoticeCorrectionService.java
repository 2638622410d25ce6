package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.TrialArchive;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.corrections.StoredReading;
import org.crier.formatter.drives.DriveRepository;
import org.crier.formatter.offers.OfferService;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentOutcome;
import org.crier.runtime.store.Leases;

/** Corrects a stored notice, and tells its recipients what changed. */
@Singleton
public class NoticeCorrectionService {
    private static final String LEASE = "corrections";
    private static final Duration LEASE_LENGTH = Duration.ofSeconds(30);

    private final Archive archive;
    private final DriveRepository drives;
    private final OfferService offers;
    private final NoticeLock lock;
    private final Leases leases;
    private final Publisher publisher;
    private final Times times;

    NoticeCorrectionService(
            Archive archive,
            DriveRepository drives,
            OfferService offers,
            NoticeLock lock,
            Leases leases,
            Publisher publisher,
            Times times) {
        this.archive = archive;
        this.drives = drives;
        this.offers = offers;
        this.lock = lock;
        this.leases = leases;
        this.publisher = publisher;
        this.times = times;
    }

    Optional<FormatterApi.Wording> wording(String noticeId) {
        return archive.get(Notice.class, noticeId)
                .map(notice -> new FormatterApi.Wording(
                        notice.title(), StoredReading.markdown(CorrectionPlanner.stored(archive, notice))));
    }

    /** Any replica may be asked, so the lease lets only one of them at a time check a version and replace it. */
    Optional<FormatterApi.Preview> correct(FormatterApi.CorrectionWish wish) {
        return lock.alone(() -> {
            while (!leases.hold(LEASE, LEASE_LENGTH)) {
                Outages.sleep(Duration.ofMillis(100));
            }
            try {
                return archive.get(Notice.class, wish.noticeId()).map(notice -> correct(notice, wish));
            } finally {
                leases.release(LEASE);
            }
        });
    }

    private FormatterApi.Preview correct(Notice notice, FormatterApi.CorrectionWish wish) {
        Archive target = wish.dryRun() ? new TrialArchive(archive) : archive;
        Optional<NoticeDecision> earlier = target.get(NoticeDecision.class, CorrectionPlanner.idOf(wish));
        NoticeDecision decision = earlier.filter(made -> stands(made, notice))
                .orElseGet(() -> {
                    InvalidInput.unless(
                            wish.basedOn() == null || wish.basedOn().equals(notice.version()),
                            "The notice has been changed meanwhile. Check the correction, and send it again.");
                    InvalidInput.unless(
                            earlier.filter(made -> made.pending() == null).isEmpty(),
                            "This correction was made before, and another has followed it. Send it again to make it anew.");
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

    /**
     * Whether the notice is as this decision left it. One that was interrupted before it reached the notice is decided anew,
     * since finishing it would undo whatever came in between.
     */
    private static boolean stands(NoticeDecision decision, Notice notice) {
        FormattedNotice message = decision.message();
        return message == null ? decision.pending() == null : message.id().equals(notice.messageId());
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
