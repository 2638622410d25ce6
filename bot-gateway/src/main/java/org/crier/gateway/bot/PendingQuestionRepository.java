package org.crier.gateway.bot;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.store.RecordRepository;

@Singleton
public class PendingQuestionRepository implements RecordRepository<QuestionHandler.Pending, Long> {

    void deleteBefore(Instant time) {
        delete(Filters.lt("askedAt", time));
    }
}
