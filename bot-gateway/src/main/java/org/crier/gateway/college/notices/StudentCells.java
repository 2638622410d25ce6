package org.crier.gateway.college.notices;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crier.model.notice.Student;

/** A student's row as the cells of a table, for the notice's page and for its file. */
public final class StudentCells {
    private StudentCells() {}

    /** Each value under its column's heading, the enrollment number first. The name is not among them. */
    public static Map<String, String> of(Student student) {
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
