package org.crier.gateway.college.statistics;

import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

@Singleton
public class NoticeCountRepository implements RecordRepository<Notice, String> {

    /** @param messageId null for one that was stored without sending */
    record Outline(@Nullable String category, @Nullable String messageId) {}

    long estimatedCount() {
        return mongoCollection().estimatedDocumentCount();
    }

    /** Each notice is let go once it has been looked at. */
    Iterable<Outline> outlines() {
        return mongoCollection()
                .find(Outline.class)
                .projection(Projections.include("category", "messageId"))
                .batchSize(1000);
    }
}
