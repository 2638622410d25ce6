package org.crier.gateway.college.notices;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;
import org.crier.model.placement.Job;

/** Reads ingest-service's jobs. Lists of them come without their long texts. */
@Singleton
public class JobRepository implements RecordRepository<Job, String> {

    List<Job> all() {
        return read(Filters.empty());
    }

    List<Job> dueOrCreatedAfter(Instant due, Instant created) {
        return read(Filters.or(Filters.gt("deadline", due), Filters.gt("createdAt", created)));
    }

    /** @param id as {@link Opening#id()} gives it */
    List<Job> ofOpening(String id) {
        return read(Filters.in(
                "_id",
                distinctTexts("_id").stream()
                        .filter(job -> Ids.of(job).equals(id))
                        .toList()));
    }

    List<Job> withIds(List<String> ids) {
        return ids.isEmpty() ? List.of() : read(Filters.in("_id", ids));
    }

    private List<Job> read(Bson filter) {
        return mongoCollection()
                .find(filter)
                .projection(Projections.exclude("description", "payDetails", "skills"))
                .into(new ArrayList<>());
    }
}
