package org.crier.formatter.drives;

import java.util.List;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * A notice with its drive and job.
 *
 * @param stated what the notice itself says, with its company and role in their known spelling
 * @param completed that, with the facts of its job and its drive
 * @param drive as it stands after this notice
 * @param concerned for a notice that lists nobody: the students who are still in its drive
 * @param repeatsList the drive's last list was the same, and this sets no new time or place
 */
public record MatchedNotice(
        NoticeReading stated,
        NoticeReading completed,
        @Nullable Drive drive,
        List<Student> concerned,
        boolean repeatsList) {}
