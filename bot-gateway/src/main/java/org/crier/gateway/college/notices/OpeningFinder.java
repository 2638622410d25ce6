package org.crier.gateway.college.notices;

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
import org.jspecify.annotations.Nullable;

/** The jobs of the portal, and the postings that have none there. */
@Singleton
public class OpeningFinder {

    private final JobRepository jobs;
    private final NoticeRepository notices;
    private final Clock clock;

    public OpeningFinder(JobRepository jobs, NoticeRepository notices, Clock clock) {
        this.jobs = jobs;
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
        List<Job> portal = jobs.listAllWithout("description", "payDetails", "skills");
        Map<String, Job> byId = new HashMap<>();
        Map<String, Job> byName = new HashMap<>();
        portal.sort(Comparator.comparing(Job::createdAt, Comparator.nullsFirst(Comparator.naturalOrder())));
        for (Job job : portal) {
            byId.put(job.id(), job);
            byName.put(name(job.company(), job.role()), job);
        }
        List<Opening> all = new ArrayList<>();
        Map<String, NoticeSummary> postings = new HashMap<>();
        List<NoticeSummary> news = notices.aboutApplying();
        Map<String, NoticeSummary> moves = new HashMap<>();
        for (NoticeSummary notice : news) {
            String name = name(notice.facts().company(), notice.facts().role());
            if (notice.category() != Category.JOB_POSTING) {
                moves.putIfAbsent(name, notice);
                continue;
            }
            // The newest come first, so any move seen so far is later than this posting.
            NoticeSummary posting = moves.containsKey(name) ? moved(notice, moves.get(name)) : notice;
            Facts facts = posting.facts();
            // A posting that was read before its job has no link to it.
            Job job = facts.jobId() == null ? byName.get(name) : byId.get(facts.jobId());
            if (job == null) {
                all.add(Opening.of(posting));
            } else {
                postings.putIfAbsent(job.id(), posting);
            }
        }
        portal.forEach(job -> all.add(Opening.of(job, postings.get(job.id()))));
        return all;
    }

    private static NoticeSummary moved(NoticeSummary posting, NoticeSummary move) {
        Facts old = posting.facts();
        Facts facts = new Facts(
                old.company(),
                old.role(),
                old.stage(),
                old.stageNumber(),
                old.finalRound(),
                old.venue(),
                old.startsAt(),
                old.endsAt(),
                move.facts().deadline(),
                old.link(),
                old.location(),
                old.pay(),
                old.eligibility(),
                old.hiringFlow(),
                old.details(),
                old.jobId());
        return new NoticeSummary(
                posting.id(),
                posting.threadId(),
                posting.driveId(),
                posting.title(),
                posting.headline(),
                move.publishedAt(),
                posting.category(),
                facts);
    }

    private static String name(@Nullable String company, @Nullable String role) {
        return Companies.key(Objects.toString(company, "")) + "/"
                + Objects.toString(role, "").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
