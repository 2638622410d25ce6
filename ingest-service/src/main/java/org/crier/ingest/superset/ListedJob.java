package org.crier.ingest.superset;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Objects;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** A job as the portal lists it. */
record ListedJob(
        @JsonProperty("jobProfileIdentifier") String id,
        @JsonProperty("jobProfileTitle") String role,
        @JsonProperty("companyName") String company,
        int placementCategoryLevel,
        @Nullable String placementCategoryName,
        @Nullable Instant createdAt,

        @JsonProperty("jobProfileApplicationDeadline") @Nullable
        Instant deadline,

        @Nullable String jobProfileStatus,
        @Nullable String jobProfileLocation,
        @Nullable String positionType) {

    ListedJob {
        id = Objects.requireNonNullElse(id, "");
        role = Objects.requireNonNullElse(role, "Unknown role").strip();
        company = Objects.requireNonNullElse(company, "Unknown company").strip();
    }

    boolean openAt(Instant now) {
        return deadline != null
                ? deadline.isAfter(now)
                : jobProfileStatus == null || !jobProfileStatus.contains("CLOSED");
    }

    boolean differsFrom(Job stored) {
        return !Objects.equals(deadline, stored.deadline())
                || !role.equals(stored.role())
                || !company.equals(stored.company());
    }

    @Nullable
    String category() {
        if (placementCategoryName != null && !placementCategoryName.isBlank()) {
            return placementCategoryName;
        }
        return switch (placementCategoryLevel) {
            case 1 -> "High";
            case 2 -> "Middle";
            case 3 -> "Offer is more than 4.6 lacs";
            case 4 -> "Internship";
            default -> null;
        };
    }
}
