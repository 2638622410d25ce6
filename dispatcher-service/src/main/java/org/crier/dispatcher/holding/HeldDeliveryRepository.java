package org.crier.dispatcher.holding;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

@Singleton
public class HeldDeliveryRepository implements RecordRepository<Held, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("dueAt").indexed("delivery.chatId").indexed("threadId");
    }

    List<Held> ofThread(String threadId, List<Long> chats) {
        return oldestFirst(Filters.eq("threadId", threadId), chats);
    }

    List<Held> dueFor(List<Long> chats, Instant now) {
        return oldestFirst(Filters.lte("dueAt", now), chats);
    }

    List<Held> longestDue(Instant now, int limit) {
        return listRange(Filters.lte("dueAt", now), Sorts.ascending("dueAt"), 0, limit);
    }

    void forMessage(String messageId, int batchSize, Consumer<List<Held>> reader) {
        store().inBatches(Filters.eq("delivery.messageId", messageId), batchSize, reader);
    }

    void remove(List<Held> held) {
        if (!held.isEmpty()) {
            delete(Filters.in("_id", held.stream().map(Held::id).toList()));
        }
    }

    long erase(long chatId) {
        return delete(Filters.eq("delivery.chatId", chatId));
    }

    private List<Held> oldestFirst(Bson filter, List<Long> chats) {
        return list(Filters.and(filter, Filters.in("delivery.chatId", chats)), Sorts.ascending("heldAt"));
    }
}
