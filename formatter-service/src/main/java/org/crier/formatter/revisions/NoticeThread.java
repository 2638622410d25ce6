package org.crier.formatter.revisions;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeThreads}: what the next re-post of a notice is recognised by, and compared with.
 *
 * @param latest what the newest of its notices says
 * @param announced what subscribers were last told; null while every notice was silent
 */
@MongoEntity(collection = "NoticeThreads")
public record NoticeThread(
        String id,
        Instant publishedAt,
        VersionSummary latest,
        @Nullable Announced announced) {

    /** @param version of the raw notice */
    public record Announced(String messageId, String version, Instant publishedAt, VersionSummary gist) {}

    /** After a message that changes nothing of what its newest notice says. The next one replies to that message. */
    public NoticeThread continuedBy(String messageId) {
        return new NoticeThread(
                id,
                publishedAt,
                latest,
                announced == null
                        ? null
                        : new Announced(messageId, announced.version(), announced.publishedAt(), announced.gist()));
    }

    /** The same thread, whose last message counts as having said this. */
    public NoticeThread nowSaying(VersionSummary summary) {
        return new NoticeThread(
                id,
                publishedAt,
                summary,
                announced == null
                        ? null
                        : new Announced(announced.messageId(), announced.version(), announced.publishedAt(), summary));
    }
}
