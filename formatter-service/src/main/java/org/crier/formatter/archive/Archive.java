package org.crier.formatter.archive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crier.model.notice.Notice;
import org.crier.model.placement.Job;

/** What the formatter remembers: the database in the service, and plain memory in a preview. */
public interface Archive {
    /** A collection, and how a record's id is found. */
    record Shelf<T>(String collection, Class<T> type, Function<T, String> id) {}

    Shelf<Notice> NOTICES = new Shelf<>("Notices", Notice.class, Notice::id);
    Shelf<Job> JOBS = new Shelf<>("Jobs", Job.class, Job::id);

    <T> Optional<T> get(Shelf<T> shelf, String id);

    /** @param unneeded fields that may be left out, to spare memory */
    <T> List<T> all(Shelf<T> shelf, String... unneeded);

    <T> void put(Shelf<T> shelf, List<T> records);
}
