package org.crier.formatter.students;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Makes one student of the rows that name the same. */
public final class StudentMerger {
    private StudentMerger() {}

    public static List<Student> merged(List<Student> rows) {
        Map<String, Student> students = new LinkedHashMap<>();
        for (Student row : rows) {
            students.merge(
                    row.enrollment() == null ? "row " + students.size() : row.enrollment(), row, StudentMerger::both);
        }
        return List.copyOf(students.values());
    }

    /** One number beside two names is somebody's typing error, so neither row is certain. */
    private static Student both(Student first, Student again) {
        boolean oneName = first.name().isEmpty()
                || again.name().isEmpty()
                || WordMatcher.overlap(WordMatcher.of(first.name()), WordMatcher.of(again.name())) > 0;
        String name =
                oneName ? (first.name().isEmpty() ? again.name() : first.name()) : first.name() + " / " + again.name();
        Student student = new Student(
                name,
                first.enrollment(),
                Stream.concat(first.columns().stream(), again.columns().stream())
                        .distinct()
                        .toList());
        if (first.outcome() == again.outcome()) {
            return student.with(first.outcome(), first.evidence());
        }
        if (oneName && first.outcome().good() && again.outcome().good()) {
            return student.with(
                    StudentOutcome.SELECTED, (first.outcome() == StudentOutcome.SELECTED ? first : again).evidence());
        }
        return student.with(
                StudentOutcome.LISTED,
                Stream.of(first.evidence(), again.evidence())
                        .filter(Objects::nonNull)
                        .reduce((one, other) -> Html.shorten(one + " … " + other, 300))
                        .orElse(null));
    }
}
