package org.crier.formatter.reading;

import java.util.List;
import org.crier.formatter.markup.Line;
import org.crier.formatter.students.Privacy;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;

/**
 * A notice, understood.
 *
 * @param body what is left to say beside the facts and the students
 */
public record Reading(
        Origin origin,
        Form form,
        Category category,
        Facts facts,
        List<Line> body,
        List<Student> students,
        Reader reader,
        MailTerms terms) {
    public Reading with(Facts other) {
        return new Reading(origin, form, category, other, body, students, reader, terms);
    }

    public boolean freeText() {
        return form == Form.FREE_TEXT;
    }

    /** The title and the body in plain text. */
    public String wording() {
        return origin.title() + "\n" + Line.text(body);
    }

    public Privacy privacy() {
        return new Privacy(students, wording());
    }
}
