package org.crier.formatter.gemini;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/**
 * The model's answer, not yet checked against the notice. Its schema is {@code gemini/schema.json}.
 *
 * @param link the number of a link in the prompt
 */
record GeminiExtraction(
        String category,
        @Nullable String company,
        @Nullable String role,
        @Nullable String stage,
        @Nullable String venue,
        @Nullable String location,
        @Nullable String pay,
        @Nullable String eligibility,
        List<String> hiringFlow,
        @Nullable String deadline,
        @Nullable String startsAt,
        @Nullable String endsAt,
        @Nullable String link,
        @Nullable String topic,
        @Nullable String speaker,
        @Nullable String theme,
        @Nullable String dates,
        @Nullable String teamSize,
        @Nullable String prizes,
        List<OfferedRole> offeredRoles,
        List<String> offerLocations,
        @Nullable String joiningDate,
        @Nullable Integer batchYear,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Claim> lists,
        @Nullable Claim state,
        @Nullable Criteria criteria) {

    /** @param words those of the notice that it rests on */
    record Claim(@Nullable String value, @Nullable String words) {}

    record Criteria(
            @Nullable Double minimumCgpa,
            List<String> branches,
            List<Integer> batches,
            @Nullable String words) {}

    record OfferedRole(
            @Nullable String role,
            @Nullable Double lpa,
            @Nullable String payDetails) {}

    GeminiExtraction {
        InvalidInput.unless(Category.named(category).isPresent(), "category is unknown");
        lists = lists.stream().filter(Objects::nonNull).toList();
        hiringFlow = hiringFlow.stream().filter(Objects::nonNull).toList();
        offeredRoles = offeredRoles.stream().filter(Objects::nonNull).toList();
        offerLocations = offerLocations.stream().filter(Objects::nonNull).toList();
    }
}
