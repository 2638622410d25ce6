package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.Reachability;

/** Chats that Telegram refuses, and groups that have moved. */
@Singleton
public class ReachabilityRepository implements RecordRepository<Reachability, Long> {
    public Map<Long, Reachability> of(Collection<Long> chatIds) {
        return listByIds(chatIds).stream().collect(Collectors.toMap(Reachability::id, note -> note));
    }

    /** Where messages for this chat really go. */
    public long addressOf(long chatId) {
        return chatId > 0
                ? chatId
                : findByIdOptional(chatId).map(Reachability::movedTo).orElse(chatId);
    }

    public List<Reachability> refusals() {
        return list(Filters.exists("refusal"));
    }

    public long erase(long chatId) {
        return deleteById(chatId) ? 1 : 0;
    }
}
