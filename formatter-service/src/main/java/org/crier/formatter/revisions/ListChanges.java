package org.crier.formatter.revisions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.messages.StudentLines;
import org.crier.formatter.revisions.VersionDifference.Change;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/** Who joined a student list, who left it, and whose row changed. */
public record ListChanges(List<Student> before, List<Student> after) {
    public static final String ICON = "👥";

    /** The enrollment numbers of those who are new, or whose row differs. */
    public Set<String> affected() {
        return Stream.concat(missing(after, before).stream(), moved().stream())
                .map(Student::enrollment)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    Optional<Change> change() {
        List<Student> added = missing(after, before);
        List<Student> removed = missing(before, after);
        int moved = moved().size();
        if (added.isEmpty() && removed.isEmpty() && moved == 0) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        lines.add(
                before.size() == after.size()
                        ? "Still " + after.size() + " listed"
                        : "Now " + Html.bold(after.size() + " listed") + " (was " + before.size() + ")");
        describe("Added", added, after).ifPresent(lines::add);
        describe("Removed", removed, before).ifPresent(lines::add);
        if (moved > 0) {
            lines.add("New details, such as the lab or the result, for " + moved
                    + (moved == 1 ? " student" : " students"));
        }
        return Optional.of(new Change(ICON, "List changed", "", String.join("\n", lines)));
    }

    double overlap() {
        return WordMatcher.overlap(
                before.stream().map(ListChanges::key).toList(),
                after.stream().map(ListChanges::key).toList());
    }

    private static Optional<String> describe(String verb, List<Student> students, List<Student> list) {
        if (students.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(verb + ": "
                + (students.size() > StudentLines.MOST_NAMES / 2
                                || !missing(students, Disclosure.forSubscriber(list, null))
                                        .isEmpty()
                        ? students.size() + (students.size() == 1 ? " student" : " students")
                        : Html.escape(
                                students.stream().map(StudentLines::identity).collect(Collectors.joining(", ")))));
    }

    private List<Student> moved() {
        Map<String, List<String>> old =
                before.stream().collect(Collectors.toMap(ListChanges::key, ListChanges::row, (first, again) -> first));
        return after.stream()
                .filter(student -> !old.getOrDefault(key(student), row(student)).equals(row(student)))
                .toList();
    }

    private static List<Student> missing(List<Student> some, List<Student> from) {
        Set<String> known = from.stream().map(ListChanges::key).collect(Collectors.toSet());
        return some.stream().filter(student -> !known.contains(key(student))).toList();
    }

    private static List<String> row(Student student) {
        return Stream.concat(
                        Stream.of(student.outcome().name()),
                        student.columns().stream().map(column -> WordMatcher.key(column.value())))
                .sorted()
                .toList();
    }

    private static String key(Student student) {
        return student.enrollment() == null ? WordMatcher.key(student.name()) : student.enrollment();
    }
}
