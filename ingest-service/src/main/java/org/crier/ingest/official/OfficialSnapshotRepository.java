package org.crier.ingest.official;

import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.store.Store;

@Singleton
public class OfficialSnapshotRepository implements RecordRepository<OfficialSnapshot, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("seenAt");
    }

    Optional<OfficialSnapshot> latest() {
        return find(Store.ALL, Sorts.descending("seenAt")).firstResultOptional();
    }

    void markSeen(String id, Instant at) {
        store().update(id, Updates.set("seenAt", at));
    }
}
