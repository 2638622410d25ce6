package org.crier.ingest.webportal;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code WebportalAccounts}: all that is kept of one student.
 *
 * @param id their chat
 * @param link is new whenever another account is linked, so that a slow reading of the old one lands nowhere
 * @param session encrypted; null once it has ended
 * @param changesTold counts the messages about their schedule, and so names the next
 */
@MongoEntity(collection = "WebportalAccounts")
record LinkedAccount(
        long id,
        String link,
        String enrollment,
        @Nullable String session,
        @Nullable Instant sessionUntil,
        Instant checkedAt,
        List<SubjectAttendance> attendance,
        @Nullable Instant attendanceReadAt,
        List<Exam> exams,
        @Nullable Instant examsReadAt,
        int changesTold,
        @Nullable LocalDate remindedOf) {}
