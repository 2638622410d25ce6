package org.crier.model.notice;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code RecalledNotices}, under the id that the notice had in {@code Notices}. It keeps the notice from
 * coming back when its source is read again.
 *
 * @param notice for admins; null once it is erased
 * @param jobId the portal's job that it posted
 */
@MongoEntity(collection = RecalledNotice.COLLECTION)
public record RecalledNotice(
        String id,
        Instant at,
        @Nullable Notice notice,
        @Nullable String jobId) {
    public static final String COLLECTION = "RecalledNotices";
}
