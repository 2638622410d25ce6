package org.crier.dispatcher.ledger;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** Chats that Telegram refuses, and groups that have moved. */
@Singleton
public class ReachabilityRepository implements RecordRepository<ReachabilityRepository.Note, Long> {
    /** @param refusal null where the chat has only moved */
    @MongoEntity(collection = "Reachability")
    public record Note(
            long id,
            @Nullable String refusal,
            Instant since,
            @Nullable Long movedTo) {
        /** A refusal holds until the person comes back. */
        public boolean blocks(@Nullable User user) {
            return refusal != null && (user == null || !user.returnedAt().isAfter(since));
        }
    }

    public Map<Long, Note> of(Collection<Long> chatIds) {
        return listByIds(chatIds).stream().collect(Collectors.toMap(Note::id, note -> note));
    }

    /** Where messages for this chat really go. */
    public long addressOf(long chatId) {
        return chatId > 0 ? chatId : findByIdOptional(chatId).map(Note::movedTo).orElse(chatId);
    }

    public long erase(long chatId) {
        return deleteById(chatId) ? 1 : 0;
    }
}
