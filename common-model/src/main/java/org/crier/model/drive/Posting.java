package org.crier.model.drive;

import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which students apply for a {@link Drive}, as they stand now.
 *
 * @param noticeId its latest posting; null for a job of the portal that no notice has posted
 * @param threadIds those of all its postings, the latest first. Students' marks and reminders go by them
 * @param sent subscribers were told of it
 * @param deadlineWords the office's own words for a deadline that cannot be read with certainty
 * @param deadlines each that it has had, the present one included
 * @param formerEligibility the criteria before they were last changed
 */
public record Posting(
        @Nullable String noticeId,
        List<String> threadIds,
        @Nullable String jobId,
        @Nullable Instant postedAt,
        boolean sent,
        @Nullable Instant deadline,
        boolean deadlineIsDay,
        @Nullable String deadlineWords,
        List<Instant> deadlines,
        @Nullable Eligibility eligibility,
        @Nullable Eligibility formerEligibility,
        @Nullable String pay,
        @Nullable String location,
        @Nullable String link) {}
