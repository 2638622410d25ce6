package org.crier.dispatcher.reminders;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.crier.kit.store.RecordRepository;

@Singleton
public class ReminderWishRepository implements RecordRepository<ReminderService.Wish, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("deadlineId").indexed("chatId");
    }

    void forDeadline(String deadlineId, int batchSize, Consumer<List<ReminderService.Wish>> reader) {
        store().inBatches(Filters.eq("deadlineId", deadlineId), batchSize, reader);
    }

    long erase(long chatId) {
        return delete(Filters.eq("chatId", chatId));
    }
}
