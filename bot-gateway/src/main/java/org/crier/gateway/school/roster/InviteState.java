package org.crier.gateway.school.roster;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of one invite link, under its adult's id.
 *
 * @param issue raised by each revocation; only a link of this issue works
 * @param chatId the account that used the link
 * @param activeBeforeHold set while the adult is off the roster until an admin chooses: whether the account was active
 */
@MongoEntity(collection = "RosterSeats")
public record InviteState(
        String id,
        int issue,
        @Nullable Long chatId,
        @Nullable Instant joinedAt,
        @Nullable Boolean activeBeforeHold) {
    public static InviteState unused(String id) {
        return new InviteState(id, 0, null, null, null);
    }
}
