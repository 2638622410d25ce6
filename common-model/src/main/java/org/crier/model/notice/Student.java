package org.crier.model.notice;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a student list, without mail address or phone number.
 *
 * @param columns the student's own further columns, such as a lab
 * @param outcome a row that was stored without one reads as listed
 * @param evidence the words that the outcome rests on; for one who is only listed, those that introduce them
 */
public record Student(
        String name,
        @Nullable String enrollment,
        List<Detail> columns,
        StudentOutcome outcome,
        @Nullable String evidence) {

    public Student {
        outcome = Objects.requireNonNullElse(outcome, StudentOutcome.LISTED);
    }

    public Student(String name, @Nullable String enrollment, List<Detail> columns) {
        this(name, enrollment, columns, StudentOutcome.LISTED, null);
    }

    public Student with(StudentOutcome other, @Nullable String words) {
        return new Student(name, enrollment, columns, other, words);
    }

    /** Tells the students of one list apart: their number, or without one their name. */
    public String key() {
        return enrollment == null ? name.toLowerCase(Locale.ROOT) : enrollment;
    }

    public Student withColumns(List<Detail> others) {
        return new Student(name, enrollment, others, outcome, evidence);
    }
}
