package org.crier.gateway.bot.updates;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.store.RecordRepository;

@Singleton
class AnsweredUpdateRepository implements RecordRepository<UpdateStore.Answered, Long> {
    @Override
    public void ensureIndexes() {
        store().indexed("at");
    }

    void deleteBefore(Instant time) {
        delete(Filters.lt("at", time));
    }
}
