package org.crier.gateway.roster;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of one invite link, under its adult's id.
 *
 * @param issue raised by each revocation; only a link of this issue works
 * @param chatId the account that used the link
 */
public record Seat(
        String id,
        int issue,
        @Nullable Long chatId,
        @Nullable Instant joinedAt) {
    public static Seat unused(String id) {
        return new Seat(id, 0, null, null);
    }
}
