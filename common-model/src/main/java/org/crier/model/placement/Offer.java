package org.crier.model.placement;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document of {@code PlacementOffers}: everyone whom one company has placed. Pay is in lakhs of rupees a year. */
@MongoEntity(collection = Offer.COLLECTION)
public record Offer(
        String id,
        String company,
        List<Position> roles,
        List<Placed> students,
        List<String> locations,
        @Nullable String joiningDate,
        Instant createdAt,
        Instant updatedAt) {

    public static final String COLLECTION = "PlacementOffers";

    public record Position(
            String role, @Nullable Double lpa, @Nullable String payDetails) {}

    public record Placed(
            String name,
            @Nullable String enrollment,
            @Nullable String role,
            @Nullable Double lpa,
            Instant placedAt) {}
}
