package org.crier.model.delivery;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Reachability}: a chat that Telegram refuses, or a group that has become a supergroup.
 *
 * @param refusal null where the chat has only moved
 */
@MongoEntity(collection = "Reachability")
public record Reachability(
        long id,
        @Nullable String refusal,
        Instant since,
        @Nullable Long movedTo) {
    /** A refusal holds until the person comes back. */
    public boolean blocks(@Nullable User user) {
        return refusal != null && (user == null || !user.returnedAt().isAfter(since));
    }
}
