package org.crier.dispatcher.reminders;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;

@Singleton
public class DeadlineRepository implements RecordRepository<Deadline, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("at").indexed("threads").indexed("drive");
    }

    Optional<Deadline> ofThread(String threadId) {
        return findByIdOptional(threadId)
                .or(() -> find(Filters.eq("threads", threadId)).firstResultOptional());
    }

    Optional<Deadline> ofDrive(String drive) {
        return find(Filters.eq("drive", drive)).firstResultOptional();
    }

    List<Deadline> after(Instant time) {
        return list(Filters.gt("at", time));
    }

    /** Changes nothing if the deadline has moved meanwhile. */
    void markReminded(Deadline deadline, Instant time) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", deadline.id()), Filters.eq("at", deadline.at())),
                        Updates.set("doneUntil", time));
    }
}
