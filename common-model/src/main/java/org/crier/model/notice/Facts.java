package org.crier.model.notice;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a notice, in plain text. An unknown fact is null or empty.
 *
 * @param finalRound the list of those who are selected
 * @param details facts of one category only, such as a webinar's speaker
 * @param jobId the matching document of {@code Jobs}
 */
public record Facts(
        @Nullable String company,
        @Nullable String role,
        @Nullable String stage,
        @Nullable Integer stageNumber,
        boolean finalRound,
        @Nullable String venue,
        @Nullable Instant startsAt,
        @Nullable Instant endsAt,
        @Nullable Instant deadline,
        @Nullable String link,
        @Nullable String location,
        @Nullable String pay,
        @Nullable Eligibility eligibility,
        List<String> hiringFlow,
        List<Detail> details,
        @Nullable String jobId) {
    public static final Facts NONE = new Facts(
            null, null, null, null, false, null, null, null, null, null, null, null, null, List.of(), List.of(), null);
}
