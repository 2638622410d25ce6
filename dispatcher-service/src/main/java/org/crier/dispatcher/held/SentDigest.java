package org.crier.dispatcher.held;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;

/**
 * What a digest on Telegram was made of, so that a recall can take a notice out of it.
 *
 * @param id of the digest's own message
 * @param messageIds of the held deliveries, for the index
 */
@MongoEntity(collection = "SentDigests")
public record SentDigest(String id, long chatId, List<HeldDelivery> held, List<String> messageIds, Instant sentAt) {
    static SentDigest of(String id, long chatId, List<HeldDelivery> held, Instant sentAt) {
        return new SentDigest(
                id,
                chatId,
                held,
                held.stream().map(each -> each.delivery().messageId()).toList(),
                sentAt);
    }

    public SentDigest without(String messageId) {
        return of(
                id,
                chatId,
                held.stream()
                        .filter(each -> !each.delivery().messageId().equals(messageId))
                        .toList(),
                sentAt);
    }
}
