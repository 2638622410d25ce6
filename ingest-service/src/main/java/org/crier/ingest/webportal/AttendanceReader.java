package org.crier.ingest.webportal;

import java.util.List;
import java.util.stream.Stream;
import org.crier.ingest.webportal.client.StudentPortal;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceMeta;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceRow;
import org.crier.ingest.webportal.client.WebportalResponses.Classes;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;

/** The latest semester's attendance. A subject's practicals are counted apart from its lectures, as the portal does. */
final class AttendanceReader {
    private AttendanceReader() {}

    static List<SubjectAttendance> read(StudentPortal portal) {
        AttendanceMeta meta = portal.attendanceMeta();
        if (meta.headers().isEmpty() || meta.semesters().isEmpty()) {
            return List.of();
        }
        return portal.attendance(meta.headers().get(0), meta.semesters().get(0)).stream()
                .flatMap(AttendanceReader::subjects)
                .toList();
    }

    private static Stream<SubjectAttendance> subjects(AttendanceRow row) {
        String name = row.subject().replaceFirst("(?<=\\S)\\s*\\(\\w*\\d\\w*\\)\\s*$", "");
        if (counted(row.theory()) && counted(row.practical())) {
            return Stream.of(subject(name, row.theory()), subject(name + " (practical)", row.practical()));
        }
        return Stream.of(subject(name, counted(row.practical()) ? row.practical() : row.theory()));
    }

    private static boolean counted(Classes classes) {
        return classes.held() > 0 || (classes.percent() != null && classes.percent() > 0);
    }

    private static SubjectAttendance subject(String name, Classes classes) {
        if (classes.held() == 0) {
            return new SubjectAttendance(name, 0, 0, counted(classes) ? classes.percent() : null);
        }
        return new SubjectAttendance(
                name, classes.attended(), classes.held(), 100.0 * classes.attended() / classes.held());
    }
}
