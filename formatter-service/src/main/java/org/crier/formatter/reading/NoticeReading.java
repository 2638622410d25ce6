package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.model.notice.Category;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;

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
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean concernsOthers) {

    public NoticeReading {
        students = Disclosure.kept(students);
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
                concernsOthers);
    }

    public NoticeReading as(Category other) {
        return new NoticeReading(origin, form, other, facts, body, students, reader, terms, evidence, concernsOthers);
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
