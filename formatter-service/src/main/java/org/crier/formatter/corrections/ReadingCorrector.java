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
import org.crier.formatter.holding.PartChoices;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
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

    public NoticeReading apply(NoticeReading read) {
        if (correction.equals(Correction.NONE)) {
            return read;
        }
        NoticeReading reading = PartChoices.apply(correction.parts(), read);
        FactsBuilder facts = new FactsBuilder(reading);
        String company = correction.company();
        if (company != null) {
            facts.company = company;
            facts.restsOn(Evidence.Claim.COMPANY, Correction.EVIDENCE);
        }
        if (correction.setsDeadline()) {
            facts.deadline(new StatedDeadline(deadline(), correction.deadlineIsDay(), "", Correction.EVIDENCE));
        }
        NoticeReading corrected = withItsNews(
                new DeadlineRewriter(times).rewrite(reading, facts.facts()).with(facts));
        return corrected.as(Objects.requireNonNullElse(correction.category(), corrected.category()));
    }

    /** What holds for the whole list also holds for students who are in no group, as those of a portal's list are. */
    private NoticeReading withItsNews(NoticeReading reading) {
        StudentOutcome whole = reading.students().isEmpty() ? null : correction.listMeans();
        List<StudentGroup> groups = reading.groups().stream()
                .map(group -> correction
                        .newsFor(group)
                        .map(news -> group.settled(news, StudentGroup.Reader.OFFICE))
                        .orElse(group))
                .toList();
        if (whole == null) {
            return ListNews.with(reading, groups);
        }
        FactsBuilder facts = new FactsBuilder(reading);
        facts.restsOn(Evidence.Claim.LIST, Correction.EVIDENCE);
        List<Student> students = reading.students().stream()
                .map(student -> student.outcome() == whole
                        ? student
                        : student.with(whole, whole == StudentOutcome.OUT ? ListNews.OUT_BY_OFFICE : null))
                .toList();
        return ListNews.following(reading, reading.with(facts).withList(ListNews.students(students, groups), groups));
    }

    private @Nullable Instant deadline() {
        Instant given = correction.deadline();
        return given == null || !correction.deadlineIsDay()
                ? given
                : given.atZone(times.zone()).with(LocalTime.of(23, 59)).toInstant();
    }
}
