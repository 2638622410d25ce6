package org.crier.gateway.people;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.store.RecordRepository;

/** The chats that may not subscribe. A ban holds nothing but the chat's id, and outlasts /forget. */
@Singleton
public class BanRepository implements RecordRepository<BanRepository.Ban, Long> {
    @MongoEntity(collection = "Bans")
    public record Ban(long id, Instant at) {}

    public boolean has(long chatId) {
        return findByIdOptional(chatId).isPresent();
    }
}
