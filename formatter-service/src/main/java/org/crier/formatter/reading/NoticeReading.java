package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;

/**
 * What was read from a notice: its category, facts, students and text.
 *
 * @param body what is left to say beside the facts and the students
 * @param concernsOthers it is news also for students whom it does not name
 */
public record NoticeReading(
        NoticeOrigin origin,
        PortalTemplate form,
        Category category,
        Facts facts,
        List<NoticeLine> body,
        List<Student> students,
        ReadingMethod reader,
        MailTerms terms,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Evidence> evidence,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean concernsOthers,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<StudentGroup> groups) {
    public NoticeReading {
        students = Disclosure.kept(students);
    }

    /** For a notice that was not read from a raw one. */
    public static NoticeReading of(Notice notice, PortalTemplate form, List<NoticeLine> body) {
        List<Student> students = notice.students();
        return new NoticeReading(
                new NoticeOrigin(
                        notice.id(),
                        notice.source(),
                        notice.sourceId(),
                        notice.title(),
                        notice.author(),
                        notice.publishedAt(),
                        null,
                        notice.files(),
                        List.of(),
                        List.of()),
                form,
                notice.category(),
                notice.facts(),
                body,
                students,
                ReadingMethod.RULES,
                MailTerms.NONE,
                notice.evidence(),
                !students.isEmpty()
                        && students.stream()
                                .noneMatch(student -> student.outcome().good()),
                notice.groups());
    }

    public NoticeReading with(FactsBuilder builder) {
        return new NoticeReading(
                origin,
                form,
                category,
                builder.facts(),
                body,
                students,
                reader,
                terms,
                builder.evidence(),
                concernsOthers,
                groups);
    }

    public NoticeReading as(Category other) {
        return new NoticeReading(
                origin, form, other, facts, body, students, reader, terms, evidence, concernsOthers, groups);
    }

    public NoticeReading withFacts(Facts others) {
        return new NoticeReading(
                origin, form, category, others, body, students, reader, terms, evidence, concernsOthers, groups);
    }

    public NoticeReading withStudents(List<Student> others) {
        return withStudents(others, concernsOthers);
    }

    public NoticeReading withStudents(List<Student> others, boolean alsoOthers) {
        return new NoticeReading(
                origin, form, category, facts, body, others, reader, terms, evidence, alsoOthers, groups);
    }

    public NoticeReading withList(List<Student> otherStudents, List<StudentGroup> otherGroups) {
        return new NoticeReading(
                origin,
                form,
                category,
                facts,
                body,
                otherStudents,
                reader,
                terms,
                evidence,
                concernsOthers,
                otherGroups);
    }

    public NoticeReading withTerms(MailTerms others) {
        return new NoticeReading(
                origin, form, category, facts, body, students, reader, others, evidence, concernsOthers, groups);
    }

    public NoticeReading withText(NoticeOrigin otherOrigin, List<NoticeLine> otherBody) {
        return new NoticeReading(
                otherOrigin,
                form,
                category,
                facts,
                otherBody,
                students,
                reader,
                terms,
                evidence,
                concernsOthers,
                groups);
    }

    public NoticeReading by(ReadingMethod other) {
        return new NoticeReading(
                origin, form, category, facts, body, students, other, terms, evidence, concernsOthers, groups);
    }

    /** The lines that an admin edits in a correction. */
    public List<NoticeLine> wholeText() {
        return freeText() ? body : origin.templateText();
    }

    /** Whether the office has set this itself, in place of what was read. */
    public boolean byOffice(Evidence.Claim claim) {
        return evidenceFor(claim).equals(Correction.EVIDENCE);
    }

    /** Empty where nothing is claimed. */
    public String evidenceFor(Evidence.Claim claim) {
        return evidence.stream()
                .filter(each -> each.claim() == claim)
                .map(Evidence::words)
                .findFirst()
                .orElse("");
    }

    public boolean freeText() {
        return form == PortalTemplate.FREE_TEXT;
    }

    /** The title and the body in plain text. */
    public String wording() {
        return origin.title() + "\n" + NoticeLine.text(body);
    }

    public PersonalDataRemover privacy() {
        return new PersonalDataRemover(students, wording());
    }
}
