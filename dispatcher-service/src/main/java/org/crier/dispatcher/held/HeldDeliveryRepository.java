package org.crier.dispatcher.held;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

@Singleton
public class HeldDeliveryRepository implements RecordRepository<HeldDelivery, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("dueAt").indexed("delivery.chatId").indexed("threadId");
    }

    List<HeldDelivery> ofThread(String threadId, List<Long> chats) {
        return oldestFirst(Filters.eq("threadId", threadId), chats);
    }

    List<HeldDelivery> dueFor(List<Long> chats, Instant now) {
        return oldestFirst(Filters.lte("dueAt", now), chats);
    }

    List<HeldDelivery> longestDue(Instant now, int limit) {
        return listRange(Filters.lte("dueAt", now), Sorts.ascending("dueAt"), 0, limit);
    }

    void forMessage(String messageId, int batchSize, Consumer<List<HeldDelivery>> reader) {
        store().inBatches(Filters.eq("delivery.messageId", messageId), batchSize, reader);
    }

    void remove(List<HeldDelivery> held) {
        if (!held.isEmpty()) {
            delete(Filters.in("_id", held.stream().map(HeldDelivery::id).toList()));
        }
    }

    long erase(long chatId) {
        return delete(Filters.eq("delivery.chatId", chatId));
    }

    private List<HeldDelivery> oldestFirst(Bson filter, List<Long> chats) {
        return list(Filters.and(filter, Filters.in("delivery.chatId", chats)), Sorts.ascending("heldAt"));
    }
}
