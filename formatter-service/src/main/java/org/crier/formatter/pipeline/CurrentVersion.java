package org.crier.formatter.pipeline;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code CurrentVersions}, under the notice's id.
 *
 * @param writtenAt the source's own time for this version, where it gives one
 */
@MongoEntity(collection = "CurrentVersions")
record CurrentVersion(String id, @Nullable Instant writtenAt, VersionSummary gist) {

    static @Nullable Instant timeOf(RawNotice raw) {
        return FactsBuilder.either(raw.updatedAt(), raw.publishedAt());
    }

    boolean newerThan(RawNotice raw) {
        Instant other = timeOf(raw);
        return writtenAt != null && other != null && writtenAt.isAfter(other);
    }
}
