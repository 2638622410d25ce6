package org.crier.gateway.http.web.writing;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.Json;
import org.crier.model.notice.Facts;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;

/** A notice, and a correction of it, as the fields of the form that corrects it. */
final class CorrectionFields {
    static final String TITLE = "Title";
    static final String TEXT = "Text";
    static final String STUDENTS = "Students";
    private static final String CATEGORY = "Category";
    private static final String COMPANY = "Company";
    private static final String DEADLINE = "Deadline";
    private static final String LIST = "List of students";

    private CorrectionFields() {}

    static List<FormField> stored(Notice notice, FormatterApi.Wording wording, DateLabels dates) {
        Facts facts = notice.facts();
        Instant deadline = facts.deadline();
        List<Student> students = notice.students();
        String meanings = students.stream()
                .map(Student::outcome)
                .distinct()
                .map(GroupQuestion::label)
                .collect(Collectors.joining(", "));
        return List.of(
                new FormField(TITLE, wording.title()),
                new FormField(TEXT, wording.markdown()),
                new FormField(STUDENTS, wording.students()),
                new FormField(CATEGORY, notice.category().tag()),
                new FormField(COMPANY, Objects.requireNonNullElse(facts.company(), ReadingChoices.NONE)),
                deadline == null
                        ? new FormField(DEADLINE, ReadingChoices.NONE)
                        : new FormField(DEADLINE, deadline.toString(), dates.due(deadline, facts.deadlineIsDay())),
                new FormField(
                        LIST,
                        Json.text(students),
                        students.isEmpty()
                                ? ReadingChoices.NONE
                                : Words.count(students.size(), "student") + ": " + meanings));
    }

    /**
     * A fact that the form leaves open equals no stored one. So an admin is always shown another's correction of it, which
     * their own edit of the words might overrule.
     */
    static List<FormField> typed(CorrectionForm form) {
        ReadingChoices reading = form.reading();
        return List.of(
                new FormField(TITLE, form.title().strip()),
                new FormField(TEXT, form.text().strip()),
                new FormField(STUDENTS, form.students()),
                chosen(CATEGORY, reading.category()),
                chosen(COMPANY, reading.company()),
                chosen(DEADLINE, reading.deadline()),
                chosen(LIST, reading.meaning()));
    }

    private static FormField chosen(String label, String value) {
        return new FormField(label, value, value.isEmpty() ? "As read" : value);
    }
}
