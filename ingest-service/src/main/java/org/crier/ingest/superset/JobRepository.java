package org.crier.ingest.superset;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

@Singleton
public class JobRepository implements RecordRepository<Job, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("deadline").indexed("createdAt").indexed("company").indexed("readAt");
    }

    /** A few at a time, since a job's description is long. */
    void forIds(Collection<String> ids, Consumer<List<Job>> reader) {
        store().inBatches(Filters.in("_id", ids), 50, reader);
    }

    void setDeadline(String id, @Nullable Instant deadline) {
        store().update(id, deadline == null ? Updates.unset("deadline") : Updates.set("deadline", deadline));
    }
}
