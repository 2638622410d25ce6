package org.crier.gateway.roster;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of one invite link, under its adult's id.
 *
 * @param issue raised by each revocation; only a link of this issue works
 * @param chatId the account that used the link
 */
@MongoEntity(collection = "RosterSeats")
public record Seat(
        String id,
        int issue,
        @Nullable Long chatId,
        @Nullable Instant joinedAt) {
    public static Seat unused(String id) {
        return new Seat(id, 0, null, null);
    }
}
