package org.crier.model.notice;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code ScheduledNotices}: a notice that waits for its {@code sendAt}.
 *
 * @param id {@link RawNotice#key()}
 * @param notice null once it is cancelled
 * @param sendAt of a cancelled one, when its record goes
 * @param changedAt when it was published or cancelled; a record from before then is a replay
 * @param released it is on its way back to {@code raw-notices}, and can no longer be cancelled
 */
@MongoEntity(collection = "ScheduledNotices")
public record ScheduledNotice(
        String id, @Nullable RawNotice notice, Instant sendAt, Instant changedAt, boolean released) {}
