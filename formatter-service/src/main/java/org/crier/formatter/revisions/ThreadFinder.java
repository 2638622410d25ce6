package org.crier.formatter.revisions;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/** Finds the thread that a notice under a new id continues. */
public record ThreadFinder(Archive archive) {
    private static final Duration REPEAT_WINDOW = Duration.ofHours(24);
    private static final Duration SAME_LIST_WINDOW = Duration.ofDays(7);
    private static final double LEAST_SHARED = 0.8;
    private static final Duration LONGEST_SILENCE = Duration.ofDays(90);

    /** The thread whose last message, less than a day ago, said exactly this. */
    public Optional<NoticeThread> repeatedBy(String version, Instant publishedAt) {
        return under(Ids.of("wording", version))
                .filter(thread -> {
                    NoticeThread.Announced last = thread.announced();
                    return last != null
                            && last.version().equals(version)
                            && Duration.between(last.publishedAt(), publishedAt)
                                            .abs()
                                            .compareTo(REPEAT_WINDOW)
                                    <= 0;
                })
                .findFirst();
    }

    /** @param driveId the notice's. A thread of another drive is not continued, whatever its title */
    public Optional<NoticeThread> continuedBy(NoticeReading reading, VersionSummary summary, @Nullable String driveId) {
        RepostDetector kinship = new RepostDetector(reading, summary);
        Stream<NoticeThread> byTitle = under(titleKey(reading)).filter(kinship::sharesTitleWith);
        Stream<NoticeThread> bySubject =
                subjectKey(reading).stream().flatMap(this::under).filter(kinship::sharesSubjectWith);
        return Stream.concat(byTitle, bySubject)
                .filter(thread -> thread.publishedAt()
                        .plus(LONGEST_SILENCE)
                        .isAfter(reading.origin().publishedAt()))
                .filter(kinship::mayContinue)
                .filter(thread -> driveId == null
                        || ReadingRecord.ofThread(archive, thread.id()).stream()
                                .map(notice -> notice.filing().driveId())
                                .allMatch(other -> other == null || other.equals(driveId)))
                .max(Comparator.comparing(NoticeThread::publishedAt));
    }

    /** The latest notice of the last week with this title and nearly the same students. A later round's list is shorter. */
    public Optional<Notice> lastWithSameList(NoticeReading reading) {
        List<String> students = reading.students().stream().map(Student::key).toList();
        return ofLastWeekWithSameTitle(reading)
                .filter(notice -> WordMatcher.overlap(
                                students,
                                notice.students().stream().map(Student::key).toList())
                        >= LEAST_SHARED)
                .max(Comparator.comparing(Notice::publishedAt));
    }

    /** Only the last week counts. */
    public Optional<Notice> lastWithSameTitle(NoticeReading reading) {
        return ofLastWeekWithSameTitle(reading)
                .filter(notice -> !notice.superseded())
                .max(Comparator.comparing(Notice::publishedAt));
    }

    private Stream<Notice> ofLastWeekWithSameTitle(NoticeReading reading) {
        return under(titleKey(reading))
                .filter(thread -> thread.publishedAt()
                        .plus(SAME_LIST_WINDOW)
                        .isAfter(reading.origin().publishedAt()))
                .flatMap(thread -> archive.where(Notice.class, "threadId", thread.id()).stream());
    }

    /** The keys under which later notices will find this thread. */
    public List<ThreadKey> keys(NoticeReading reading, String version, String threadId) {
        return Stream.concat(Stream.of(Ids.of("wording", version), titleKey(reading)), subjectKey(reading).stream())
                .map(key -> archive.get(ThreadKey.class, key)
                        .orElse(new ThreadKey(key, List.of()))
                        .with(threadId))
                .toList();
    }

    private Stream<NoticeThread> under(String key) {
        return archive.get(ThreadKey.class, key).stream()
                .flatMap(found -> found.threadIds().stream())
                .flatMap(id -> archive.get(NoticeThread.class, id).stream());
    }

    private static String titleKey(NoticeReading reading) {
        String title = WordMatcher.key(reading.origin().title()).replaceFirst("^((fwd?|re|revised|updated?) )+", "");
        return Ids.of(
                "title",
                reading.origin().source(),
                title.isEmpty() ? reading.origin().title() : title);
    }

    private static Optional<String> subjectKey(NoticeReading reading) {
        Facts facts = reading.facts();
        String kind = switch (reading.form()) {
            case NEW_DEADLINE -> Category.JOB_POSTING.name();
            case PROFILE_CHANGE -> reading.form().name();
            default -> reading.category().name();
        };
        String stage = facts.finalRound() ? "final" : facts.stageNumber() + " " + WordMatcher.key(facts.stage());
        return Optional.ofNullable(facts.company())
                .map(company -> Ids.of(
                        "subject",
                        reading.origin().source(),
                        kind,
                        Companies.key(company),
                        WordMatcher.key(facts.role()),
                        stage));
    }
}
