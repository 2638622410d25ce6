package org.crier.gateway.audit;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

@Singleton
public class AuditEntryRepository implements RecordRepository<AuditLog.Entry, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("at");
    }

    List<AuditLog.Entry> newest(int offset, int limit) {
        return listRange(Store.ALL, Sorts.descending("at", "_id"), offset, limit);
    }

    List<AuditLog.Entry> withDetail(String pattern) {
        return list(Filters.regex("detail", pattern));
    }

    void setDetail(String id, String detail) {
        store().update(id, Updates.set("detail", detail));
    }

    void replaceActor(long chatId, Actor replacement) {
        mongoCollection()
                .updateMany(Filters.eq("actor.chatId", chatId), Updates.set("actor", Documents.value(replacement)));
    }
}
