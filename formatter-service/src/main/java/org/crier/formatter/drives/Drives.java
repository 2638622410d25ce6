package org.crier.formatter.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.markup.Words;
import org.crier.formatter.reading.FactSheet;
import org.crier.formatter.reading.Form;
import org.crier.formatter.reading.Reading;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Job;

/** Places a notice in its drive, and completes it from the drive and its job. */
public record Drives(Archive archive) {
    private static final Set<Category> OF_A_DRIVE =
            Set.of(Category.JOB_POSTING, Category.SHORTLISTING, Category.UPDATE, Category.REMINDER);

    /** A company that returns after this long begins afresh. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(180);

    private record Named(String company, String role) {}

    public Situated situate(Reading reading) {
        if (!OF_A_DRIVE.contains(reading.category())) {
            return new Situated(reading, reading, null, List.of());
        }
        Instant now = reading.origin().publishedAt();
        List<Job> jobs = archive.all(Job.class, "description", "payDetails", "documents", "skills");
        Reading stated = reading.freeText() ? recognised(reading, jobs) : reading;
        String company = stated.facts().company();
        if (company == null) {
            return new Situated(stated, stated, null, List.of());
        }
        String role = Objects.requireNonNullElse(stated.facts().role(), "");
        Drive drive = archive.get(Drive.class, Drive.idOf(company, role))
                .filter(known -> current(known, now))
                .orElseGet(() ->
                        new Drive(Drive.idOf(company, role), company, role, now, List.of(), List.of(), List.of()));
        FactSheet sheet = new FactSheet(stated.facts());
        if (stated.category() == Category.SHORTLISTING) {
            fromDrive(drive, now, sheet);
        }
        JobFacts.match(jobs, company, role, now).ifPresent(job -> JobFacts.complete(job, stated.category(), sheet));
        return new Situated(stated, stated.with(sheet.facts()), drive.after(stated), concerned(stated, drive));
    }

    /** People write "QTG" where the portal writes "Quillon Technology Group (QTG)", and leave out a role that is obvious. */
    private Reading recognised(Reading reading, List<Job> jobs) {
        Instant now = reading.origin().publishedAt();
        Stream<Named> driven = archive.all(Drive.class, "lists", "sessions").stream()
                .filter(drive -> current(drive, now) && !drive.role().isEmpty())
                .map(drive -> new Named(drive.company(), drive.role()));
        Openings<Named> all = new Openings<>(
                Stream.concat(jobs.stream().map(job -> new Named(job.company(), job.role())), driven)
                        .toList(),
                Named::company,
                Named::role);
        FactSheet sheet = new FactSheet(reading.facts());
        String title = reading.origin().title();
        Openings<Named> own = sheet.company == null ? all.namedIn(title) : all.at(sheet.company);
        own.known().stream().findFirst().ifPresent(known -> sheet.company = known.company());
        // A posting that names no role may well be for a new one.
        List<Named> roles = sheet.role != null
                ? own.as(sheet.role)
                : reading.category() == Category.JOB_POSTING ? List.of() : own.implied(title);
        roles.stream().findFirst().ifPresent(known -> sheet.role = known.role());
        return reading.with(sheet.facts());
    }

    private static boolean current(Drive drive, Instant now) {
        return drive.activeAt().plus(LONGEST_PAUSE).isAfter(now);
    }

    /** The portal often fixes a stage's time and venue before it names the students. */
    private static void fromDrive(Drive drive, Instant now, FactSheet sheet) {
        sheet.hiringFlow = sheet.hiringFlow.isEmpty() ? drive.hiringFlow() : sheet.hiringFlow;
        drive.sessionOf(sheet.stageNumber)
                .filter(session -> sheet.startsAt == null
                        && Objects.requireNonNullElse(session.endsAt(), session.startsAt())
                                .isAfter(now))
                .ifPresent(session -> {
                    sheet.venue = FactSheet.either(sheet.venue, session.venue());
                    sheet.startsAt = session.startsAt();
                    sheet.endsAt = session.endsAt();
                });
    }

    private List<Student> concerned(Reading reading, Drive drive) {
        Facts facts = reading.facts();
        boolean ofARound = reading.form() == Form.SESSION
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
                && Words.key(list.venue()).equals(Words.key(notice.venue()));
    }
}
