package org.crier.formatter.revisions;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.formatter.reading.NoticeReading;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeThreads}: an original and its re-posts.
 *
 * @param current the notices that nothing supersedes yet
 * @param latest what the newest of them says
 * @param posting the portal posting, kept so that a bare change of its deadline can be told in full
 * @param announced what subscribers were last told; null while every notice was silent
 */
@MongoEntity(collection = "NoticeThreads")
public record NoticeThread(
        String id,
        List<String> current,
        Instant publishedAt,
        VersionSummary latest,
        @Nullable NoticeReading posting,
        @Nullable Announced announced) {

    /** @param version of the raw notice */
    public record Announced(String messageId, String version, Instant publishedAt, VersionSummary gist) {}
}
