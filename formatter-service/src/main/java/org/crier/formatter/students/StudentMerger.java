package org.crier.formatter.students;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Makes one student of the rows that name the same. */
public final class StudentMerger {
    private static final Pattern DOUBLED_SURNAME = Pattern.compile("(?iu)(\\S) (\\p{L}{2,}) \\2$");

    private StudentMerger() {}

    public static List<Student> merged(List<Student> rows) {
        Map<String, Student> students = new LinkedHashMap<>();
        for (Student row : rows) {
            students.merge(
                    row.enrollment() == null ? "row " + students.size() : row.enrollment(),
                    withoutDoubledSurname(row),
                    StudentMerger::both);
        }
        return List.copyOf(students.values());
    }

    /** Somebody who types their whole name as their first name has their surname twice. A name of two like words may be real. */
    private static Student withoutDoubledSurname(Student row) {
        String name = DOUBLED_SURNAME.matcher(row.name()).replaceFirst("$1 $2");
        return name.equals(row.name())
                ? row
                : new Student(name, row.enrollment(), row.columns(), row.outcome(), row.evidence());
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
