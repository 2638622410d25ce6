package org.crier.model.placement;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Jobs}, under the portal's id.
 *
 * @param description HTML from the portal, not yet sanitised; so is {@code payDetails}
 * @param documents their links expire, so a fresh one is fetched when somebody asks
 * @param details further terms, such as the number of positions and a bonus
 */
@MongoEntity(collection = Job.COLLECTION)
public record Job(
        String id,
        String company,
        String role,
        @Nullable String location,
        @Nullable Pay pay,
        @Nullable String payDetails,
        @Nullable String placementCategory,
        @Nullable String positionType,
        Eligibility eligibility,
        List<String> genders,
        List<String> skills,
        List<String> hiringFlow,
        @Nullable String description,
        List<Attachment> documents,
        @Nullable Instant createdAt,
        @Nullable Instant deadline,
        Instant readAt,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Detail> details) {

    public static final String COLLECTION = "Jobs";

    public record Attachment(String id, String name) {}

    public Job(
            String id,
            String company,
            String role,
            @Nullable String location,
            @Nullable Pay pay,
            @Nullable String payDetails,
            @Nullable String placementCategory,
            @Nullable String positionType,
            Eligibility eligibility,
            List<String> genders,
            List<String> skills,
            List<String> hiringFlow,
            @Nullable String description,
            List<Attachment> documents,
            @Nullable Instant createdAt,
            @Nullable Instant deadline,
            Instant readAt) {
        this(
                id,
                company,
                role,
                location,
                pay,
                payDetails,
                placementCategory,
                positionType,
                eligibility,
                genders,
                skills,
                hiringFlow,
                description,
                documents,
                createdAt,
                deadline,
                readAt,
                List.of());
    }
}
