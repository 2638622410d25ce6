package org.crier.formatter.pipeline;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class DecisionRepository implements RecordRepository<NoticeDecision, String> {
    void deleteOf(String noticeId) {
        delete(Filters.eq("message.about.noticeId", noticeId));
    }
}
