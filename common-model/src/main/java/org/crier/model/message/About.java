package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a public notice that choose, order and remind its recipients.
 *
 * @param deadline for applying or registering; a job posting's is reminded of
 * @param startsAt when a test, interview or event begins
 * @param hasStudentList the notice concerns the students of {@link Personal} only, if there are any
 * @param deadlineIsDay the notice names no hour, so reminders come by the morning of that day
 * @param driveId the drive that it is known to belong to
 * @param change what it does to that drive
 * @param purpose decides whether it rings for those who chose quiet
 */
public record About(
        String noticeId,
        String threadId,
        Category category,
        @Nullable String company,
        @Nullable String role,
        @Nullable Instant deadline,
        @Nullable Instant startsAt,
        @Nullable Eligibility eligibility,
        boolean hasStudentList,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deadlineIsDay,
        @Nullable String driveId,
        @Nullable DriveChange change,
        @Nullable Purpose purpose) {
    public enum Purpose {
        /** It sets a deadline or a time, or asks for something to be done. */
        ASKS_ACTION,
        /** Those whom it names have been told the same before. */
        REPEATS_LIST,
        /** It says only that there is longer to apply. */
        EXTENDS_DEADLINE;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public About {
        InvalidInput.required(noticeId, "about.noticeId");
        InvalidInput.required(threadId, "about.threadId");
        InvalidInput.required(category, "about.category");
    }

    public About(
            String noticeId,
            String threadId,
            Category category,
            @Nullable String company,
            @Nullable String role,
            @Nullable Instant deadline,
            @Nullable Instant startsAt,
            @Nullable Eligibility eligibility,
            boolean hasStudentList) {
        this(
                noticeId,
                threadId,
                category,
                company,
                role,
                deadline,
                startsAt,
                eligibility,
                hasStudentList,
                false,
                null,
                null,
                null);
    }
}
