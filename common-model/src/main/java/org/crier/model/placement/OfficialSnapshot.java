package org.crier.model.placement;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document of {@code OfficialPlacementData}. Figures stay text, with their units. */
@MongoEntity(collection = OfficialSnapshot.COLLECTION)
public record OfficialSnapshot(
        String id,
        String contentHash,
        Instant seenAt,
        @Nullable String heading,
        @Nullable String introduction,
        List<Logo> recruiters,
        List<Batch> batches) {

    public static final String COLLECTION = "OfficialPlacementData";

    public record Logo(@Nullable String src, @Nullable String alt) {}

    public record Batch(String name, boolean active, List<String> pointers, List<PackageRow> packages) {}

    public record PackageRow(String category, String average, String median) {}
}
