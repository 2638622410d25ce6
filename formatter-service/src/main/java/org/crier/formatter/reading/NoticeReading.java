package org.crier.formatter.reading;

import java.util.List;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;

/**
 * What was read from a notice: its category, facts, students and text.
 *
 * @param body what is left to say beside the facts and the students
 */
public record NoticeReading(
        NoticeOrigin origin,
        PortalTemplate form,
        Category category,
        Facts facts,
        List<NoticeLine> body,
        List<Student> students,
        ReadingMethod reader,
        MailTerms terms) {
    public NoticeReading with(Facts other) {
        return new NoticeReading(origin, form, category, other, body, students, reader, terms);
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
