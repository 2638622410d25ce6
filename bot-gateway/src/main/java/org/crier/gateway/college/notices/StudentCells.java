package org.crier.gateway.college.notices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crier.model.notice.Student;

/**
 * A list of students as the cells of a table, for the notice's page and for its file. Names are not among the cells.
 *
 * @param rows each student's cells in the order of {@code columns}, empty where they have no value
 */
public record StudentCells(List<String> columns, List<List<String>> rows) {
    public static StudentCells of(List<Student> students) {
        List<Map<String, String>> cells =
                students.stream().map(StudentCells::byColumn).toList();
        List<String> columns =
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new StudentCells(
                columns,
                cells.stream()
                        .map(row -> columns.stream()
                                .map(column -> row.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }

    /** Each value under its column's heading, the enrollment number first. */
    private static Map<String, String> byColumn(Student student) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (student.enrollment() != null) {
            cells.put("Enrollment", student.enrollment());
        }
        student.columns()
                .forEach(cell -> cells.merge(
                        cell.label().isEmpty() ? "Details" : cell.label(),
                        cell.value(),
                        (one, other) -> one + ", " + other));
        return cells;
    }
}
