package org.crier.gateway.college.drives;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.drive.Drive;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** Reads the formatter's drives. Only {@link #ofStudent} and {@link #findByIdOptional} bring their students. */
@Singleton
public class DriveRepository implements RecordRepository<Drive, String> {
    private static final String JOB = "posting.jobId";
    private static final int MOST_RECENT = 300;

    public List<Drive> outlines(Collection<String> ids) {
        return ids.isEmpty() ? List.of() : read(Filters.in("_id", ids));
    }

    /** @param ids null for all the drives whose lists have this number */
    List<Drive> ofStudent(String enrollment, @Nullable Set<String> ids) {
        Bson theirs = Filters.eq("standings.students", enrollment);
        return list(ids == null ? theirs : Filters.and(Filters.in("_id", ids), theirs));
    }

    public List<Drive> withPosting() {
        return read(Filters.exists("posting"));
    }

    public List<Drive> dueOrPostedAfter(Instant due, Instant posted) {
        return read(Filters.or(Filters.gt("posting.deadline", due), Filters.gt("posting.postedAt", posted)));
    }

    public List<Drive> postedIn(String threadId) {
        return read(Filters.eq("posting.threadIds", threadId));
    }

    public List<Drive> ofJobs(List<Job> jobs) {
        return jobs.isEmpty()
                ? List.of()
                : read(Filters.in(JOB, jobs.stream().map(Job::id).toList()));
    }

    /** Those most recently heard of, the latest first. */
    public List<Drive> recent() {
        return mongoCollection()
                .find(Filters.exists("names.0"))
                .projection(Projections.exclude("standings"))
                .sort(Sorts.descending("activeAt"))
                .limit(MOST_RECENT)
                .into(new ArrayList<>());
    }

    private List<Drive> read(Bson filter) {
        return store().allWithout(filter, "standings");
    }
}
