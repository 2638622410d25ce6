package org.crier.ingest.polling;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.ingest.IngestApi;

@Singleton
public class HeldItemRepository implements RecordRepository<HeldItemRepository.Entry, String> {
    @MongoEntity(collection = "HeldItems")
    record Entry(String id, IngestApi.HeldItem item, Instant triedAt) {}

    List<Entry> triedSince(Instant time, int most) {
        return listRange(Filters.gte("triedAt", time), Sorts.descending("triedAt"), 0, most);
    }
}
