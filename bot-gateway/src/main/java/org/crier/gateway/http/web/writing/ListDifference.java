package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;

/** Whom a correction adds to a notice's list, whom it removes, and who gets other news. */
record ListDifference(List<Student> added, List<Student> removed, List<Student> otherNews) {
    private static final int MOST_NAMED = 200;

    static ListDifference between(List<Student> before, List<Student> after) {
        Map<String, StudentOutcome> was =
                before.stream().collect(Collectors.toMap(Student::key, Student::outcome, (first, again) -> first));
        Set<String> kept = after.stream().map(Student::key).collect(Collectors.toSet());
        return new ListDifference(
                after.stream()
                        .filter(student -> !was.containsKey(student.key()))
                        .toList(),
                before.stream().filter(student -> !kept.contains(student.key())).toList(),
                after.stream()
                        .filter(student -> was.getOrDefault(student.key(), student.outcome()) != student.outcome())
                        .toList());
    }

    /** Empty where nobody is added or removed. */
    String id() {
        return added.isEmpty() && removed.isEmpty() ? "" : Ids.of(Json.text(added), Json.text(removed));
    }

    List<Detail> lines() {
        return new FactList()
                .add("Added", names(added, true))
                .add("Removed", names(removed, false))
                .add("Other news for", names(otherNews, true))
                .list();
    }

    private static String names(List<Student> students, boolean withNews) {
        return students.stream()
                        .limit(MOST_NAMED)
                        .map(student -> (Objects.toString(student.enrollment(), "") + " " + student.name()).strip()
                                + (withNews ? " (" + GroupQuestion.label(student.outcome()) + ")" : ""))
                        .collect(Collectors.joining(", "))
                + (students.size() > MOST_NAMED ? ", and " + (students.size() - MOST_NAMED) + " more" : "");
    }
}
