package org.crier.dispatcher.drives;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.drive.Drive;

/** Reads the formatter's drives. Only {@link #findByIdOptional} brings their students. */
@Singleton
public class DriveRepository implements RecordRepository<Drive, String> {

    public Optional<Drive> outline(String id) {
        return listWhere("_id", id, "standings").stream().findFirst();
    }

    public Optional<Drive> postedIn(String threadId) {
        return listWhere("posting.threadIds", threadId, "standings").stream().findFirst();
    }

    public List<Drive> closingAfter(Instant time) {
        return store().allWithout(Filters.gt("posting.deadline", time), "standings", "rounds");
    }
}
