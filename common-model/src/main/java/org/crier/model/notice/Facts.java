package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a notice, in plain text. An unknown fact is null or empty.
 *
 * @param finalRound the list of those who are selected
 * @param details facts of one category only, such as a webinar's speaker
 * @param jobId the matching document of {@code Jobs}
 * @param deadlineIsDay the notice names no hour, so {@code deadline} is only the last minute of its day
 * @param deadlineWords the notice's own words for a deadline that cannot be read with certainty
 * @param change it holds only for the drive of {@link Notice#driveId}; without one it changes nothing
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
        @Nullable String jobId,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deadlineIsDay,
        @Nullable String deadlineWords,
        @Nullable DriveChange change,
        @Nullable OfferState offer) {
    /** The label of the detail that gives an event's day where its time is unknown. */
    public static final String DAY = "Date";

    public static final Facts NONE = new Facts(
            null, null, null, null, false, null, null, null, null, null, null, null, null, List.of(), List.of(), null);

    public Facts(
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
        this(
                company,
                role,
                stage,
                stageNumber,
                finalRound,
                venue,
                startsAt,
                endsAt,
                deadline,
                link,
                location,
                pay,
                eligibility,
                hiringFlow,
                details,
                jobId,
                false,
                null,
                null,
                null);
    }

    /** The value of the detail with this label; null without one. */
    public @Nullable String detail(String label) {
        return details.stream()
                .filter(detail -> detail.label().equals(label))
                .map(Detail::value)
                .findFirst()
                .orElse(null);
    }
}
