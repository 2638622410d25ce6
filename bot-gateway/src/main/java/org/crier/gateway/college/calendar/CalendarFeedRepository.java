package org.crier.gateway.college.calendar;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;

@Singleton
public class CalendarFeedRepository implements RecordRepository<CalendarFeedService.Feed, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("chatId");
    }

    Optional<CalendarFeedService.Feed> of(long chatId) {
        return find(Filters.eq("chatId", chatId)).firstResultOptional();
    }

    void erase(long chatId) {
        delete(Filters.eq("chatId", chatId));
    }
}
