package org.crier.gateway.http.web.feed;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crier.gateway.college.notices.StudentCells;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * A notice's student list, with the visitor's own row marked.
 *
 * @param own the visitor is on the list
 * @param known whether the visitor has told their enrollment number
 */
public record StudentTable(List<String> columns, List<Line> rows, boolean own, boolean known) {
    public record Line(String name, List<String> cells, boolean mine) {}

    static StudentTable of(List<Student> students, @Nullable String enrollment) {
        List<String> columns = students.stream()
                .flatMap(student -> StudentCells.of(student).keySet().stream())
                .distinct()
                .toList();
        Predicate<Student> mine = student -> enrollment != null && enrollment.equalsIgnoreCase(student.enrollment());
        List<Line> rows = students.stream()
                .map(student -> {
                    Map<String, String> cells = StudentCells.of(student);
                    return new Line(
                            student.name(),
                            columns.stream()
                                    .map(column -> cells.getOrDefault(column, ""))
                                    .toList(),
                            mine.test(student));
                })
                .toList();
        return new StudentTable(columns, rows, students.stream().anyMatch(mine), enrollment != null);
    }
}
