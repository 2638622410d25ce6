package org.crier.gateway.delivery;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.crier.kit.store.RecordRepository;

@Singleton
public class DeliveryWatchRepository implements RecordRepository<SenderReportService.Watch, String> {

    List<SenderReportService.Watch> ofMessage(String messageId) {
        return list(Filters.eq("messageId", messageId));
    }

    List<SenderReportService.Watch> dueBy(Instant time) {
        return list(Filters.lte("due", time));
    }

    void postpone(String id, Instant due) {
        store().update(id, Updates.set("due", due));
    }

    void erase(long chatId) {
        delete(Filters.eq("chatId", chatId));
    }
}
