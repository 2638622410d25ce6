package org.crier.formatter.corrections;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.dates.StatedDeadline;
import org.crier.formatter.drives.DriveMatcher;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Companies;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Puts what the office says in the place of what was read. */
public record ReadingCorrector(Correction correction, ZoneId zone) {
    /** Matching may spell the company as its job does, and take facts from there, so the correction is applied on both sides. */
    public MatchedNotice match(NoticeReading reading, Archive archive) {
        MatchedNotice matched = new DriveMatcher(archive).match(apply(reading));
        boolean ofNoCompany = "".equals(correction.company());
        return new MatchedNotice(
                apply(matched.stated()),
                apply(matched.completed()),
                ofNoCompany ? null : matched.drive(),
                ofNoCompany ? List.of() : matched.concerned(),
                matched.repeatsList());
    }

    public NoticeReading apply(NoticeReading reading) {
        if (correction.equals(Correction.NONE)) {
            return reading;
        }
        FactsBuilder facts = new FactsBuilder(reading);
        String company = correction.company();
        if (company != null) {
            boolean same = facts.company != null && Companies.key(facts.company).equals(Companies.key(company));
            facts.jobId = same ? facts.jobId : null;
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
        return new NoticeReading(
                reading.origin(),
                reading.form(),
                Objects.requireNonNullElse(correction.category(), reading.category()),
                facts.facts(),
                reading.body(),
                reading.students().stream()
                        .map(student -> outcome == null || student.outcome() == outcome
                                ? student
                                : student.with(outcome, wordsFor(outcome)))
                        .toList(),
                reading.reader(),
                reading.terms(),
                facts.evidence(),
                outcome == null ? reading.concernsOthers() : !outcome.good());
    }

    /** Good news needs no quotation. For one who is out, the office's word is all that there is to go by. */
    private static @Nullable String wordsFor(StudentOutcome outcome) {
        return outcome == StudentOutcome.OUT ? "The students on this list do not go on." : null;
    }

    private @Nullable Instant deadline() {
        Instant given = correction.deadline();
        return given == null || !correction.deadlineIsDay()
                ? given
                : given.atZone(zone).with(LocalTime.of(23, 59)).toInstant();
    }
}
