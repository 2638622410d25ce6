package org.crier.formatter.corrections;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.dates.StatedDeadline;
import org.crier.formatter.drives.DriveMatcher;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Puts what the office says in the place of what was read. */
public record ReadingCorrector(Correction correction, Times times) {
    /** @param reading with this correction applied */
    public MatchedNotice match(NoticeReading reading, Archive archive, @Nullable Filing earlier) {
        MatchedNotice matched = new DriveMatcher(archive).match(reading, earlier);
        boolean ofNoCompany = reading.facts().company() == null && reading.byOffice(Evidence.Claim.COMPANY);
        return ofNoCompany
                ? new MatchedNotice(reading, reading, null, List.of())
                : new MatchedNotice(
                        keptIn(matched.stated(), reading),
                        keptIn(matched.completed(), reading),
                        matched.driveId(),
                        matched.mayBelongTo());
    }

    /** What the office has set, in this correction or in an earlier one, is not replaced by a job's facts. */
    private NoticeReading keptIn(NoticeReading matched, NoticeReading corrected) {
        FactsBuilder facts = new FactsBuilder(matched);
        if (corrected.byOffice(Evidence.Claim.COMPANY)) {
            facts.company = corrected.facts().company();
            facts.restsOn(Evidence.Claim.COMPANY, Correction.EVIDENCE);
        }
        facts.deadline =
                corrected.byOffice(Evidence.Claim.DEADLINE) ? corrected.facts().deadline() : facts.deadline;
        return matched.with(facts).as(Objects.requireNonNullElse(correction.category(), matched.category()));
    }

    public NoticeReading apply(NoticeReading reading) {
        if (correction.equals(Correction.NONE)) {
            return reading;
        }
        FactsBuilder facts = new FactsBuilder(reading);
        String company = correction.company();
        if (company != null) {
            facts.company = company;
            facts.restsOn(Evidence.Claim.COMPANY, Correction.EVIDENCE);
        }
        if (correction.setsDeadline()) {
            facts.deadline(new StatedDeadline(deadline(), correction.deadlineIsDay(), "", Correction.EVIDENCE));
        }
        StudentOutcome outcome = reading.students().isEmpty() ? null : correction.listMeans();
        if (outcome != null) {
            facts.finalRound = outcome == StudentOutcome.SELECTED;
            facts.offer = facts.finalRound ? facts.offer : null;
            facts.restsOn(Evidence.Claim.LIST, Correction.EVIDENCE);
        }
        List<Student> students = reading.students().stream()
                .map(student -> outcome == null || student.outcome() == outcome
                        ? student
                        : student.with(outcome, wordsFor(outcome)))
                .toList();
        return new DeadlineRewriter(times)
                .rewrite(reading, facts.facts())
                .with(facts)
                .as(Objects.requireNonNullElse(correction.category(), reading.category()))
                .withStudents(students, outcome == null ? reading.concernsOthers() : !outcome.good());
    }

    /** Good news needs no quotation. For one who is out, the office's word is all that there is to go by. */
    private static @Nullable String wordsFor(StudentOutcome outcome) {
        return outcome == StudentOutcome.OUT ? "The students on this list do not go on." : null;
    }

    private @Nullable Instant deadline() {
        Instant given = correction.deadline();
        return given == null || !correction.deadlineIsDay()
                ? given
                : given.atZone(times.zone()).with(LocalTime.of(23, 59)).toInstant();
    }
}
