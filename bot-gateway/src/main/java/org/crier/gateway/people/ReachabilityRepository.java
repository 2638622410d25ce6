package org.crier.gateway.people;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.Reachability;

/** Which chats Telegram refuses, and which groups have become supergroups. The dispatcher writes both, and the gateway the latter. */
@Singleton
public class ReachabilityRepository implements RecordRepository<Reachability, Long> {
    @Override
    public void ensureIndexes() {
        store().indexed("movedTo");
    }

    public void noteUpgrade(long formerId, long chatId, Instant at) {
        if (currentId(formerId) != chatId) {
            persistOrUpdate(new Reachability(formerId, null, at, chatId));
        }
    }

    void forRefusals(Consumer<List<Reachability>> reader) {
        store().inBatches(Filters.exists("refusal"), 500, reader);
    }

    public long currentId(long chatId) {
        return chatId > 0
                ? chatId
                : findByIdOptional(chatId).map(Reachability::movedTo).orElse(chatId);
    }

    /** Every id that this chat has had, the current one first. */
    public List<Long> idsOf(long chatId) {
        if (chatId > 0) {
            return List.of(chatId);
        }
        long current = currentId(chatId);
        return Stream.concat(
                        Stream.of(current),
                        list(Filters.eq("movedTo", current)).stream().map(Reachability::id))
                .toList();
    }
}
