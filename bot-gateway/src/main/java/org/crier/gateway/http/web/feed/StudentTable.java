package org.crier.gateway.http.web.feed;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
        StudentCells cells = StudentCells.of(students);
        Predicate<Student> mine = student -> enrollment != null && enrollment.equalsIgnoreCase(student.enrollment());
        List<Line> rows = IntStream.range(0, students.size())
                .mapToObj(at -> new Line(students.get(at).name(), cells.rows().get(at), mine.test(students.get(at))))
                .toList();
        return new StudentTable(cells.columns(), rows, students.stream().anyMatch(mine), enrollment != null);
    }
}
