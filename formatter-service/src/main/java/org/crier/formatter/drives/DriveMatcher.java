package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Job;

/** Places a notice in its drive, and completes it from the drive and its job. */
public record DriveMatcher(Archive archive) {
    private static final Set<Category> OF_A_DRIVE =
            Set.of(Category.JOB_POSTING, Category.SHORTLISTING, Category.UPDATE, Category.REMINDER);

    /** A company that returns after this long begins afresh. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(180);

    private record Named(String company, String role) {}

    public MatchedNotice match(NoticeReading reading) {
        if (!OF_A_DRIVE.contains(reading.category())) {
            return new MatchedNotice(reading, reading, null, List.of());
        }
        Instant now = reading.origin().publishedAt();
        List<Job> jobs = archive.all(Job.class, "description", "payDetails", "documents", "skills");
        NoticeReading stated = reading.freeText() ? recognised(reading, jobs) : reading;
        String company = stated.facts().company();
        if (company == null) {
            return new MatchedNotice(stated, stated, null, List.of());
        }
        String role = Objects.requireNonNullElse(stated.facts().role(), "");
        Drive drive = archive.get(Drive.class, Drive.idOf(company, role))
                .filter(known -> current(known, now))
                .orElseGet(() ->
                        new Drive(Drive.idOf(company, role), company, role, now, List.of(), List.of(), List.of()));
        FactsBuilder builder = new FactsBuilder(stated.facts());
        if (stated.category() == Category.SHORTLISTING) {
            fromDrive(drive, now, builder);
        }
        JobMatcher.match(jobs, company, role, now)
                .ifPresent(job -> JobMatcher.complete(job, stated.category(), builder));
        return new MatchedNotice(stated, stated.with(builder.facts()), drive.after(stated), concerned(stated, drive));
    }

    /** People write "QTG" where the portal writes "Quillon Technology Group (QTG)", and leave out a role that is obvious. */
    private NoticeReading recognised(NoticeReading reading, List<Job> jobs) {
        Instant now = reading.origin().publishedAt();
        Stream<Named> driven = archive.all(Drive.class, "lists", "sessions").stream()
                .filter(drive -> current(drive, now) && !drive.role().isEmpty())
                .map(drive -> new Named(drive.company(), drive.role()));
        KnownRoles<Named> all = new KnownRoles<>(
                Stream.concat(jobs.stream().map(job -> new Named(job.company(), job.role())), driven)
                        .toList(),
                Named::company,
                Named::role);
        FactsBuilder builder = new FactsBuilder(reading.facts());
        String title = reading.origin().title();
        KnownRoles<Named> own = builder.company == null ? all.namedIn(title) : all.at(builder.company);
        own.known().stream().findFirst().ifPresent(known -> builder.company = known.company());
        // A posting that names no role may well be for a new one.
        List<Named> roles = builder.role != null
                ? own.as(builder.role)
                : reading.category() == Category.JOB_POSTING ? List.of() : own.implied(title);
        roles.stream().findFirst().ifPresent(known -> builder.role = known.role());
        return reading.with(builder.facts());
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
        boolean ofARound = reading.form() == PortalTemplate.SESSION
                || (reading.freeText()
                        && reading.category() != Category.JOB_POSTING
                        && facts.deadline() == null
                        && !facts.finalRound()
                        && (facts.startsAt() != null
                                || facts.venue() != null
                                || (facts.stage() != null && reading.category() == Category.UPDATE)));
        if (!ofARound || !reading.students().isEmpty()) {
            return List.of();
        }
        return drive.listFor(facts.stageNumber())
                .filter(list -> !list.noticeId().equals(reading.origin().id()))
                .flatMap(list -> archive.get(Notice.class, list.noticeId()))
                .map(list -> sameSitting(list.facts(), facts)
                        ? list.students()
                        : list.students().stream()
                                .map(student -> new Student(student.name(), student.enrollment(), List.of()))
                                .toList())
                .orElse(List.of());
    }

    /** A lab that was allotted for another round, or before the venue moved, would send the student to the wrong room. */
    private static boolean sameSitting(Facts list, Facts notice) {
        return list.startsAt() != null
                && list.startsAt().equals(notice.startsAt())
                && WordMatcher.key(list.venue()).equals(WordMatcher.key(notice.venue()));
    }
}
