package org.crier.gateway.college.statistics;

import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.gateway.college.notices.TextFilters;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Reads ingest-service's snapshots. */
@Singleton
public class OfficialSnapshotRepository implements RecordRepository<OfficialSnapshot, String> {

    Optional<OfficialSnapshot> latest() {
        return find(Store.ALL, Sorts.descending("seenAt")).firstResultOptional();
    }

    /** Newest first. */
    public Slice<OfficialSnapshot> search(@Nullable String batch, int offset, int limit) {
        return slice(TextFilters.containing("batches.name", batch), Sorts.descending("seenAt", "_id"), offset, limit);
    }
}
