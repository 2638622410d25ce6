package org.crier.model.message;

import java.time.Instant;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a public notice that choose, order and remind its recipients.
 *
 * @param deadline for applying or registering; a job posting's is reminded of
 * @param startsAt when a test, interview or event begins
 * @param hasStudentList the notice concerns the students of {@link Personal} only, if there are any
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
        boolean hasStudentList) {
    public About {
        InvalidInput.required(noticeId, "about.noticeId");
        InvalidInput.required(threadId, "about.threadId");
        InvalidInput.required(category, "about.category");
    }
}
