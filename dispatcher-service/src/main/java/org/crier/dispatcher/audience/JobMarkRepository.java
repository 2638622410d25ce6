package org.crier.dispatcher.audience;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.function.Consumer;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.JobMarks;

/** Reads the gateway's marks. */
@Singleton
public class JobMarkRepository implements RecordRepository<JobMarks, Long> {
    void forThreads(Collection<String> threadIds, Consumer<JobMarks> reader) {
        store().inBatches(Filters.in("marks.threadId", threadIds), 200, batch -> batch.forEach(reader));
    }
}
