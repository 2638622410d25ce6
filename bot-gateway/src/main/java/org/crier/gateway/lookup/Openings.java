package org.crier.gateway.lookup;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.model.Companies;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.placement.Job;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** The jobs of the portal, and the postings that have none there. */
@Singleton
public class Openings {
    private final Store<Job> jobs;
    private final NoticeSearch notices;
    private final Clock clock;

    public Openings(Database database, NoticeSearch notices, Clock clock) {
        this.jobs = database.jobs();
        this.notices = notices;
        this.clock = clock;
    }

    /** Soonest deadline first; those without one come last. */
    public List<Opening> open() {
        return openSince(clock.instant());
    }

    /** Those that were still open at that time. */
    public List<Opening> openSince(Instant time) {
        return all().stream()
                .filter(opening -> opening.openAt(time))
                .sorted(Comparator.comparing(Opening::deadline, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Opening::name))
                .toList();
    }

    /** Open or closed. */
    public Optional<Opening> get(String id) {
        return all().stream().filter(opening -> opening.id().equals(id)).findFirst();
    }

    private List<Opening> all() {
        List<Job> portal = jobs.collection()
                .find()
                .projection(Projections.exclude("description", "payDetails", "skills"))
                .map(document -> Documents.read(document, Job.class))
                .into(new ArrayList<>());
        Map<String, Job> byId = new HashMap<>();
        Map<String, Job> byName = new HashMap<>();
        portal.sort(Comparator.comparing(Job::createdAt, Comparator.nullsFirst(Comparator.naturalOrder())));
        for (Job job : portal) {
            byId.put(job.id(), job);
            byName.put(name(job.company(), job.role()), job);
        }
        List<Opening> all = new ArrayList<>();
        Map<String, NoticeSummary> postings = new HashMap<>();
        for (NoticeSummary posting : notices.all(Filters.eq("category", Category.JOB_POSTING.wireName()))) {
            Facts facts = posting.facts();
            // A posting that was read before its job has no link to it.
            Job job = facts.jobId() == null ? byName.get(name(facts.company(), facts.role())) : byId.get(facts.jobId());
            if (job == null) {
                all.add(Opening.of(posting));
            } else {
                postings.putIfAbsent(job.id(), posting);
            }
        }
        portal.forEach(job -> all.add(Opening.of(job, postings.get(job.id()))));
        return all;
    }

    private static String name(@Nullable String company, @Nullable String role) {
        return Companies.key(Objects.toString(company, "")) + "/"
                + Objects.toString(role, "").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
