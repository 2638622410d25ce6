package org.crier.formatter.archive;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Job;

/** Reads ingest-service's jobs. */
@Singleton
public class JobRepository implements RecordRepository<Job, String> {

    public List<Job> readAfter(Instant time) {
        return store().allWithout(Filters.gt("readAt", time), "description", "payDetails", "documents", "skills");
    }
}
