package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.corrections.MarkdownWriter;
import org.crier.formatter.corrections.NoticeEditor;
import org.crier.formatter.corrections.ReadingCorrector;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.drives.DriveMatcher;
import org.crier.formatter.offers.OfferMailHandler;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.formatter.students.StudentListText;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.Leases;

/** Takes an admin's correction of a notice as one more version of it, and moves notices between drives. */
@Singleton
public class NoticeCorrectionService {
    private static final String LEASE = "corrections";
    private static final Duration LEASE_LENGTH = Duration.ofSeconds(30);

    private final Archive archive;
    private final OfferMailHandler offers;
    private final SubscriberRepository subscribers;
    private final StoredFiles files;
    private final NoticeLock lock;
    private final Leases leases;
    private final Publisher publisher;
    private final Times times;
    private final Clock clock;

    NoticeCorrectionService(
            Archive archive,
            OfferMailHandler offers,
            SubscriberRepository subscribers,
            StoredFiles files,
            NoticeLock lock,
            Leases leases,
            Publisher publisher,
            Times times,
            Clock clock) {
        this.archive = archive;
        this.offers = offers;
        this.subscribers = subscribers;
        this.files = files;
        this.lock = lock;
        this.leases = leases;
        this.publisher = publisher;
        this.times = times;
        this.clock = clock;
    }

    Optional<FormatterApi.Wording> wording(String noticeId) {
        return archive.get(Notice.class, noticeId).map(notice -> {
            ReadingRecord stored = readingOf(notice);
            return new FormatterApi.Wording(
                    notice.title(),
                    MarkdownWriter.of(stored.stated().wholeText()),
                    StudentListText.of(notice.students()),
                    replaced(notice, stored));
        });
    }

    Optional<FormatterApi.Preview> correct(FormatterApi.CorrectionWish wish) {
        return alone(wish.noticeId(), notice -> correct(notice, wish));
    }

    /** A notice takes its re-posts along. Nobody is told, since the notice itself has reached them. */
    Optional<FormatterApi.Move> move(FormatterApi.Move move) {
        return alone(move.noticeId(), notice -> {
            InvalidInput.unless(
                    move.driveId().isEmpty()
                            || archive.get(Drive.class, move.driveId()).isPresent(),
                    "That drive is no longer kept. It may have been merged with another.");
            String driveId = move.driveId().isEmpty() ? Ids.of("own drive", notice.threadId()) : move.driveId();
            ReadingRecord own = readingOf(notice);
            List<ReadingRecord> members = move.wholeDrive()
                    ? ReadingRecord.ofDrive(archive, own.driveKey())
                    : ReadingRecord.ofThread(archive, own.threadId());
            // After a merge, and in a drive of its own, a notice's company and role are names of its drive.
            boolean chosen = !move.wholeDrive() && !move.driveId().isEmpty();
            members.forEach(member -> archive.get(Notice.class, member.id())
                    .ifPresent(each -> refile(each, member.filing().movedTo(driveId, chosen))));
            // With the company's other drives, so that a move that was cut short is finished when it is repeated.
            Stream.of(
                            Stream.of(driveId),
                            members.stream().map(ReadingRecord::driveKey),
                            new DriveMatcher(archive)
                                    .activeAt(clock.instant()).stream()
                                            .filter(drive -> Objects.equals(
                                                    drive.company(),
                                                    notice.facts().company()))
                                            .map(Drive::id))
                    .flatMap(ids -> ids)
                    .distinct()
                    .forEach(new DerivedRecords(archive, times)::refreshDrive);
            return move;
        });
    }

    /** Only once its drive is known can it be told whether a notice changes that drive's posting. */
    private void refile(Notice notice, Filing filing) {
        ReadingRecord stored = readingOf(notice);
        NoticeReading reading = filing.driveChosen()
                ? new DriveMatcher(archive).match(stored.whole(notice), filing).stated()
                : stored.whole(notice);
        boolean amends = !Objects.equals(
                        reading.facts().change(), notice.facts().change())
                || !Objects.equals(
                        reading.facts().eligibility(), stored.stated().facts().eligibility());
        ComposedNotice moved = ComposedNotice.of(
                reading,
                amends ? reading.facts() : notice.facts(),
                notice.threadId(),
                filing,
                notice.messageId() != null,
                times);
        if (amends || reading.category() == Category.JOB_POSTING) {
            moved.inItsDrive(archive).storeIn(archive, notice);
        } else {
            archive.put(Notice.class, List.of(notice.filed(notice.threadId(), filing.driveId(), notice.superseded())));
            archive.put(ReadingRecord.class, List.of(moved.reading(stored.text())));
        }
    }

    /** Any replica may be asked, so the lease lets only one of them at a time check a version and replace it. */
    private <T> Optional<T> alone(String noticeId, Function<Notice, T> change) {
        return lock.alone(() -> {
            while (!leases.hold(LEASE, LEASE_LENGTH)) {
                Outages.sleep(Duration.ofMillis(100));
            }
            try {
                return archive.get(Notice.class, noticeId).map(change);
            } finally {
                leases.release(LEASE);
            }
        });
    }

    private FormatterApi.Preview correct(Notice notice, FormatterApi.CorrectionWish wish) {
        Archive target = wish.dryRun() ? new MemoryArchive(archive) : archive;
        Optional<NoticeDecision> earlier = target.get(NoticeDecision.class, idOf(wish));
        NoticeDecision decision = earlier.filter(made -> stands(made, notice, wish.correction()))
                .orElseGet(() -> {
                    InvalidInput.unless(
                            wish.basedOn() == null || wish.basedOn().equals(notice.version()),
                            "The notice has been changed meanwhile. Check the correction, and send it again.");
                    InvalidInput.unless(
                            earlier.filter(made -> made.pending() == null).isEmpty(),
                            "This correction was made before, and another has followed it. Send it again to make it anew.");
                    return decide(target, notice, wish);
                })
                .carryOut(target, times);
        Notice corrected = target.get(Notice.class, notice.id()).orElseThrow();
        if (!wish.dryRun()) {
            offers.restate(readingOf(corrected).whole(corrected));
            decision.publish(publisher);
        }
        return new FormatterApi.Preview(corrected, decision.message());
    }

    NoticeDecision decide(Archive target, Notice notice, FormatterApi.CorrectionWish wish) {
        ReadingRecord stored = readingOf(notice);
        InvalidInput.unless(!replaced(notice, stored), "Another notice stands in the place of this one. Correct that.");
        NoticeReading reading = stored.whole(notice);
        NoticeEditor.Versions versions =
                new NoticeEditor(reading, wish.dryRun() ? files.readOnly() : files, times).apply(wish.rewording());
        ReadingCorrector corrector = new ReadingCorrector(wish.correction(), times);
        NoticeReading after = corrector.apply(versions.after()).by(ReadingMethod.OFFICE);
        VersionSummary was = VersionSummary.of(versions.before(), times.zone());
        InvalidInput.unless(
                !was.equals(VersionSummary.of(after, times.zone()))
                        || !after.evidence().equals(reading.evidence())
                        || !wish.correction().groups().isEmpty()
                        || !after.origin().heldParts().equals(notice.held())
                        || !after.origin().files().equals(notice.files()),
                "That changes nothing.");
        boolean sameCompany =
                Objects.equals(after.facts().company(), reading.facts().company());
        RevisionPlanner planner = new RevisionPlanner(
                target,
                times,
                new NoticeVersion(idOf(wish), idOf(wish), false, null, clock.instant()),
                corrector.match(after, target, sameCompany ? stored.filing() : null),
                stored);
        boolean onlyGroups = !wish.correction().groups().isEmpty()
                && wish.correction().equals(Correction.of(wish.correction().groups()))
                && stored.filing().use() == Filing.Use.ORDINARY
                && was.equals(VersionSummary.of(versions.after(), times.zone()))
                && after.origin().files().equals(notice.files());
        boolean onlyPart = wish.rewording() == null
                && wish.correction().parts().stream().map(Correction::of).anyMatch(wish.correction()::equals);
        NoticeDecision decision =
                onlyGroups ? planner.tellGroups(stored, subscribers::chatsOf) : planner.correct(stored, was, onlyPart);
        target.put(
                StoredCorrection.class,
                List.of(StoredCorrection.after(
                        target.get(StoredCorrection.class, notice.id()), wish.correction(), reading)));
        return decision;
    }

    private static String idOf(FormatterApi.CorrectionWish wish) {
        return Ids.of(
                "correction",
                wish.noticeId(),
                wish.id(),
                Json.text(wish.correction()),
                Json.text(Stream.ofNullable(wish.rewording())
                        .flatMap(edit -> Stream.of(
                                edit.title(), edit.content(), edit.students(), edit.addedFiles(), edit.droppedFiles()))
                        .toList()));
    }

    /**
     * Whether the notice is as this decision left it. One that was interrupted before it reached the notice is decided anew,
     * since finishing it would undo whatever came in between.
     */
    private static boolean stands(NoticeDecision decision, Notice notice, Correction correction) {
        FormattedNotice message = decision.message();
        if (message != null && message.audience() instanceof Audience.Subscribers) {
            return message.id().equals(notice.messageId());
        }
        return (decision.pending() == null || !correction.groups().isEmpty())
                && notice.groups().stream()
                        .allMatch(group -> correction.newsFor(group).orElse(group.outcome()) == group.outcome());
    }

    /** An offer mail is hidden behind its summary, and is still what has to be corrected. */
    private static boolean replaced(Notice notice, ReadingRecord stored) {
        boolean offerMail = stored.filing().use() == Filing.Use.HANDED_OVER && notice.category() != Category.POLICY;
        return notice.summarisesMail() || (notice.superseded() && !offerMail);
    }

    private ReadingRecord readingOf(Notice notice) {
        return archive.get(ReadingRecord.class, notice.id())
                .orElseThrow(() -> new InvalidInput("This notice is still being upgraded. Try again in five minutes."));
    }
}
