package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Job;

/** Places a notice in its drive, and completes it from the drive and its job. */
public record DriveMatcher(Archive archive) {
    private static final Set<Category> OF_A_DRIVE = Set.of(
            Category.JOB_POSTING, Category.SHORTLISTING, Category.UPDATE, Category.REMINDER, Category.PLACEMENT_OFFER);

    /** A company that returns after this long begins afresh. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(180);

    /** Last season's jobs still tell which names are companies. */
    private static final Duration JOBS_KNOWN_FOR = Duration.ofDays(540);

    public MatchedNotice match(NoticeReading reading) {
        if (!OF_A_DRIVE.contains(reading.category())) {
            return new MatchedNotice(reading, reading, null, List.of(), false);
        }
        Instant now = reading.origin().publishedAt();
        List<Job> jobs = archive.after(
                Job.class, "readAt", now.minus(JOBS_KNOWN_FOR), "description", "payDetails", "documents", "skills");
        DriveRecogniser.Recognised known = reading.freeText()
                ? new DriveRecogniser(
                                jobs,
                                archive.after(Drive.class, "activeAt", now.minus(LONGEST_PAUSE), "sessions").stream()
                                        .filter(drive -> current(drive, now))
                                        .toList())
                        .recognise(reading)
                : new DriveRecogniser.Recognised(
                        reading, Objects.requireNonNullElse(reading.facts().role(), ""), true);
        String company = known.reading().facts().company();
        if (company == null || (!known.certain() && reading.facts().change() != null)) {
            return new MatchedNotice(known.reading(), known.reading(), null, List.of(), false);
        }
        Drive drive = archive.get(Drive.class, Drive.idOf(company, known.role()))
                .filter(stored -> current(stored, now))
                .orElseGet(() -> Drive.begun(company, known.role(), now));
        Optional<Job> job = JobMatcher.match(jobs, company, known.role(), now);
        NoticeReading stated = amending(known, drive, job);
        FactsBuilder builder = new FactsBuilder(stated);
        if (stated.category() == Category.SHORTLISTING) {
            fromDrive(drive, now, builder);
        }
        job.ifPresent(found -> JobMatcher.complete(found, stated.category(), builder));
        return new MatchedNotice(
                stated,
                stated.with(builder),
                drive.after(stated),
                concerned(stated, drive),
                repeatsList(stated, drive));
    }

    private static NoticeReading amending(DriveRecogniser.Recognised known, Drive drive, Optional<Job> job) {
        NoticeReading reading = known.reading();
        if (reading.form() == PortalTemplate.NEW_DEADLINE) {
            FactsBuilder builder = new FactsBuilder(reading);
            builder.change =
                    builder.deadline != null && drive.deadline() != null && builder.deadline.isAfter(drive.deadline())
                            ? DriveChange.EXTENDED
                            : DriveChange.CORRECTED;
            builder.restsOn(Evidence.Claim.CHANGE, reading.origin().title());
            return reading.with(builder);
        }
        return reading.freeText() && known.certain() ? PostingAmendment.applied(reading, drive, job) : reading;
    }

    private static boolean current(Drive drive, Instant now) {
        return drive.activeAt().plus(LONGEST_PAUSE).isAfter(now);
    }

    /** The portal often fixes a stage's time and venue before it names the students. */
    private static void fromDrive(Drive drive, Instant now, FactsBuilder builder) {
        builder.hiringFlow = builder.hiringFlow.isEmpty() ? drive.hiringFlow() : builder.hiringFlow;
        drive.sessionOf(builder.stageNumber)
                .filter(session -> builder.startsAt == null
                        && Objects.requireNonNullElse(session.endsAt(), session.startsAt())
                                .isAfter(now))
                .ifPresent(session -> {
                    builder.venue = FactsBuilder.either(builder.venue, session.venue());
                    builder.startsAt = session.startsAt();
                    builder.endsAt = session.endsAt();
                });
    }

    private List<Student> concerned(NoticeReading reading, Drive drive) {
        Facts facts = reading.facts();
        // A list without names is of those who were still in.
        boolean ofARound = Set.of(PortalTemplate.SESSION, PortalTemplate.STAGE_LIST, PortalTemplate.FINAL_LIST)
                        .contains(reading.form())
                || (reading.freeText()
                        && reading.category() != Category.JOB_POSTING
                        && facts.deadline() == null
                        && !facts.finalRound()
                        && (facts.startsAt() != null
                                || facts.venue() != null
                                || (facts.stage() != null && reading.category() == Category.UPDATE)));
        boolean movesRound = facts.change() != null && !facts.change().amendsPosting();
        if (!(ofARound || movesRound) || !reading.students().isEmpty()) {
            return List.of();
        }
        return drive.listFor(facts.stageNumber())
                .filter(list -> !list.noticeId().equals(reading.origin().id()))
                .flatMap(list -> archive.get(Notice.class, list.noticeId()))
                .map(list -> stillIn(list, drive)
                        .map(student -> sameSitting(list.facts(), facts) ? student : student.withColumns(List.of()))
                        .toList())
                .orElse(List.of());
    }

    private boolean repeatsList(NoticeReading reading, Drive drive) {
        Facts facts = reading.facts();
        return !reading.students().isEmpty()
                && facts.deadline() == null
                && facts.change() == null
                && drive.listFor(null)
                        .filter(list -> !list.noticeId().equals(reading.origin().id()))
                        .flatMap(list -> archive.get(Notice.class, list.noticeId()))
                        .filter(last ->
                                (facts.startsAt() == null && facts.venue() == null) || sameSitting(last.facts(), facts))
                        .filter(last -> last.facts().offer() == facts.offer()
                                && rows(last.students()).equals(rows(reading.students())))
                        .isPresent();
    }

    private static Set<Student> rows(List<Student> students) {
        return students.stream()
                .map(student -> student.with(student.outcome(), null))
                .collect(Collectors.toSet());
    }

    private Stream<Student> stillIn(Notice list, Drive drive) {
        Set<String> removed = drive.lists().stream()
                .filter(later -> later.removes() && !later.publishedAt().isBefore(list.publishedAt()))
                .flatMap(later -> archive.get(Notice.class, later.noticeId()).stream())
                .flatMap(later -> later.students().stream())
                .map(Student::enrollment)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        return list.students().stream()
                .filter(student -> student.outcome() != StudentOutcome.OUT && !removed.contains(student.enrollment()));
    }

    /** A lab that was allotted for another round, or before the venue moved, would send the student to the wrong room. */
    private static boolean sameSitting(Facts list, Facts notice) {
        return list.startsAt() != null
                && list.startsAt().equals(notice.startsAt())
                && WordMatcher.key(list.venue()).equals(WordMatcher.key(notice.venue()));
    }
}
