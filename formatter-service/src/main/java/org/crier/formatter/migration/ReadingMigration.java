package org.crier.formatter.migration;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.archive.RecalledNoticeRepository;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.offers.OfferMailReader;
import org.crier.formatter.offers.OfferService;
import org.crier.formatter.pipeline.ComposedNotice;
import org.crier.formatter.pipeline.DerivedRecords;
import org.crier.formatter.pipeline.NoticeLock;
import org.crier.formatter.pipeline.NoticeRecallService;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.Outages;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Offer;

/**
 * Gives each notice of an earlier release its reading, and then works out the drives from those. It can be interrupted and
 * run again.
 */
@Singleton
class ReadingMigration {
    private static final String READINGS = "readings";

    /** Without this mark the notices are of format 1, whose texts show more of a list than may be shown today. */
    private static final String DISCLOSURE = "disclosure";

    private final Archive archive;
    private final OldNoticeRepository old;
    private final MigrationRepository migrations;
    private final RecalledNoticeRepository recalled;
    private final NoticeRecallService recalls;
    private final OfferService offers;
    private final NoticeLock lock;
    private final Times times;

    ReadingMigration(
            Archive archive,
            OldNoticeRepository old,
            MigrationRepository migrations,
            RecalledNoticeRepository recalled,
            NoticeRecallService recalls,
            OfferService offers,
            NoticeLock lock,
            Times times) {
        this.archive = archive;
        this.old = old;
        this.migrations = migrations;
        this.recalled = recalled;
        this.recalls = recalls;
        this.offers = offers;
        this.lock = lock;
        this.times = times;
    }

    void onStart(@Observes @Priority(700) StartupEvent start) {
        Outages.waitOut(this::run);
    }

    /** During a rolling upgrade, a replica of the earlier release still writes. */
    @Scheduled(every = "5m", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void catchUp() {
        Outages.attempt(() -> lock.alone(this::run));
    }

    /** @return whether there was anything to do */
    boolean run() {
        Set<String> ids = old.idsOutOfStep();
        if (ids.isEmpty() && done(READINGS)) {
            return false;
        }
        migrations.deleteById(READINGS);
        boolean formatOne = !done(DISCLOSURE);
        List<Offer> records = archive.all(Offer.class);
        Map<Instant, List<Offer.Placed>> offersByTime = records.stream()
                .flatMap(offer -> offer.students().stream())
                .collect(Collectors.groupingBy(Offer.Placed::placedAt));
        ids.forEach(id -> archive.get(Notice.class, id)
                .ifPresentOrElse(
                        notice ->
                                migrate(notice, offersByTime.getOrDefault(notice.publishedAt(), List.of()), formatOne),
                        () -> archive.delete(ReadingRecord.class, id)));
        Stream.concat(
                        archive.all(ReadingRecord.class, "stated", "text", "forDrive").stream()
                                .map(ReadingRecord::driveKey),
                        archive.all(Drive.class, "standings").stream().map(Drive::id))
                .distinct()
                .forEach(new DerivedRecords(archive, times)::refreshDrive);
        records.forEach(offers::adopt);
        if (formatOne) {
            recalled.recalledAtDispatcher().forEach(id -> recalls.recall(id, false));
        }
        old.dropReplacedCollections();
        Stream.of(DISCLOSURE, READINGS).map(MigrationRepository.Done::new).forEach(migrations::insertIfAbsent);
        return true;
    }

    private boolean done(String migration) {
        return migrations.findByIdOptional(migration).isPresent();
    }

    /** @param made the offers of its time, whose roles and pay its text may no longer tell */
    private void migrate(Notice notice, List<Offer.Placed> made, boolean rewrite) {
        NoticeReading reading = OfferMailReader.withOwnTerms(
                OldNoticeReader.read(notice, !old.lacksOutcomes(notice.id()), times), made.stream());
        boolean summary = notice.source().equals(Topics.PLACEMENT_EVENTS);
        Optional<Notice> mail = summary ? mailOf(notice) : Optional.empty();
        String threadId = mail.map(Notice::id).orElse(notice.threadId());
        List<Notice> thread = archive.where(
                Notice.class, "threadId", notice.threadId(), "students", "message", "fullText", "publicText");
        Instant rankedAt = rankOf(notice, thread);
        Filing.Use use = mail.isPresent() ? Filing.Use.SUMMARY : useOf(notice, thread);
        Filing filing = new Filing(
                mail.map(Notice::driveId).orElse(notice.driveId()),
                false,
                use,
                rankedAt,
                rankedAt,
                rankedAt,
                old.findByIdOptional(notice.id())
                        .map(OldNoticeRepository.OldVersion::writtenAt)
                        .orElse(null));
        ComposedNotice composed =
                ComposedNotice.of(reading, reading.facts(), threadId, filing, notice.messageId() != null, times);
        Notice kept = notice.showing(
                notice.title(),
                notice.author(),
                reading.facts(),
                reading.students(),
                notice.message(),
                notice.fullText(),
                notice.publicText());
        archive.put(
                Notice.class,
                List.of(
                        rewrite && !summary
                                ? composed.notice(MessageComposer.Mark.NONE, notice.superseded(), notice.messageId())
                                : kept.filed(threadId, filing.driveId(), notice.superseded())));
        archive.put(ReadingRecord.class, List.of(composed.reading()));
    }

    /** The last notice that stands in a thread ranks after those that it replaced, even if it was first published before them. */
    private static Instant rankOf(Notice notice, List<Notice> thread) {
        if (notice.superseded()) {
            return notice.publishedAt();
        }
        List<Notice> sentLater = thread.stream()
                .filter(other ->
                        other.messageId() != null && other.publishedAt().isAfter(notice.publishedAt()))
                .toList();
        return sentLater.stream()
                .filter(other -> sentLater.stream().allMatch(Notice::superseded))
                .map(Notice::publishedAt)
                .max(Comparator.naturalOrder())
                .orElse(notice.publishedAt())
                .plusMillis(1);
    }

    /**
     * Earlier releases marked three kinds of notice as superseded: one that was replaced, an unsent repeat of a sent notice, and
     * an unsent mail whose place a summary or a policy's page took.
     */
    private static Filing.Use useOf(Notice notice, List<Notice> thread) {
        if (!notice.superseded()) {
            return Filing.Use.ORDINARY;
        }
        if (thread.stream().allMatch(other -> other.id().equals(notice.id()) || other.summarisesMail())) {
            return notice.messageId() == null ? Filing.Use.HANDED_OVER : Filing.Use.REPEAT;
        }
        boolean repeat = notice.messageId() == null
                && thread.stream()
                        .anyMatch(other ->
                                other.messageId() != null && other.title().equals(notice.title()));
        return repeat ? Filing.Use.REPEAT : Filing.Use.ORDINARY;
    }

    /** A summary has the time of its mail, and some of its students. */
    private Optional<Notice> mailOf(Notice summary) {
        Set<String> students = summary.students().stream().map(Student::key).collect(Collectors.toSet());
        return archive
                .where(Notice.class, "publishedAt", summary.publishedAt(), "message", "fullText", "publicText")
                .stream()
                .filter(other -> other.superseded()
                        && other.threadId().equals(other.id())
                        && other.students().stream().map(Student::key).anyMatch(students::contains))
                .findFirst();
    }
}
