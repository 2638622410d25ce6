package org.crier.gateway.bot.updates;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.crier.kit.store.RecordRepository;

@Singleton
class OpenUpdateRepository implements RecordRepository<UpdateStore.Entry, Long> {

    List<UpdateStore.Entry> oldest(Set<Long> except, int limit) {
        return listRange(Filters.nin("_id", except), Sorts.ascending("receivedAt", "_id"), 0, limit);
    }
}
