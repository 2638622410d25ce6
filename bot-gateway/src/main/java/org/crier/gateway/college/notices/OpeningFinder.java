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
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** The jobs of the portal, and the postings that have none there. */
@Singleton
public class OpeningFinder {

    private final JobRepository jobs;
    private final NoticeRepository notices;
    private final PostingRepository announcements;
    private final Clock clock;

    public OpeningFinder(JobRepository jobs, NoticeRepository notices, PostingRepository announcements, Clock clock) {
        this.announcements = announcements;
        this.jobs = jobs;
        this.notices = notices;
        this.clock = clock;
    }

    /** Soonest deadline first; those without one come last. */
    public List<Opening> open(Viewer viewer) {
        return openSince(clock.instant(), viewer);
    }

    /** Those that were still open at that time. */
    public List<Opening> openSince(Instant time, Viewer viewer) {
        Instant posted = time.minus(Opening.OPEN_WITHOUT_DEADLINE);
        return around(announcements.dueOrPublishedAfter(time, posted), jobs.dueOrCreatedAfter(time, posted), viewer)
                .stream()
                .filter(opening -> opening.openAt(time))
                .toList();
    }

    /** Open or closed. */
    public Optional<Opening> get(String id, Viewer viewer) {
        return around(announcements.ofThread(id), jobs.ofOpening(id), viewer).stream()
                .filter(opening -> opening.id().equals(id))
                .findFirst();
    }

    /** Open, closed or cancelled, by deadline. */
    public List<Opening> all(Viewer viewer) {
        return assemble(announcements.all(), jobs.all(), viewer);
    }

    /** The openings that these are part of, each with all that is known of it. The rest of the archive is not read. */
    private List<Opening> around(List<NoticeSummary> someNews, List<Job> someJobs, Viewer viewer) {
        if (someNews.isEmpty() && someJobs.isEmpty()) {
            return List.of();
        }
        OpeningLinks links = OpeningLinks.of(someNews, someJobs);
        while (true) {
            List<NoticeSummary> news = announcements.linkedBy(links);
            List<Job> portal = jobs.linkedBy(links);
            if (!links.addAll(OpeningLinks.of(news, portal))) {
                return assemble(news, portal, viewer);
            }
        }
    }

    private List<Opening> assemble(List<NoticeSummary> announced, List<Job> portal, Viewer viewer) {
        Map<String, Job> byId = new HashMap<>();
        Map<String, Job> byName = new HashMap<>();
        portal.sort(Comparator.comparing(Job::createdAt, Comparator.nullsFirst(Comparator.naturalOrder())));
        for (Job job : portal) {
            byId.put(job.id(), job);
            byName.put(name(job.company(), job.role()), job);
        }
        List<Opening> all = new ArrayList<>();
        Map<String, NoticeSummary> postings = new HashMap<>();
        List<NoticeSummary> news = announced.stream().map(viewer::view).toList();
        List<NoticeSummary> changes = news.stream()
                .filter(notice -> notice.category() != Category.JOB_POSTING)
                .sorted(Comparator.comparing(NoticeSummary::publishedAt))
                .toList();
        for (NoticeSummary posting : news.stream()
                .filter(notice -> notice.category() == Category.JOB_POSTING)
                .toList()) {
            Facts facts = posting.facts();
            // A posting that was read before its job has no link to it.
            Job job = facts.jobId() == null ? byName.get(name(facts.company(), facts.role())) : byId.get(facts.jobId());
            if (job == null) {
                all.add(changed(Opening.of(posting), posting, null, changes));
            } else {
                postings.putIfAbsent(job.id(), posting);
            }
        }
        List<String> recalled = notices.recalledJobs(byId.keySet());
        portal.removeIf(job -> recalled.contains(job.id()) && !postings.containsKey(job.id()));
        portal.forEach(job ->
                all.add(changed(Opening.of(job, postings.get(job.id())), postings.get(job.id()), job, changes)));
        all.sort(Comparator.comparing(Opening::deadline, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Opening::name));
        return all;
    }

    /** Applies, oldest first, what has been announced about its drive since it was posted. */
    private static Opening changed(
            Opening posted, @Nullable NoticeSummary posting, @Nullable Job job, List<NoticeSummary> changes) {
        Opening opening = posted;
        for (NoticeSummary notice : changes) {
            Facts facts = notice.facts();
            boolean its = (posting != null
                            && posting.driveId() != null
                            && posting.driveId().equals(notice.driveId()))
                    || (job != null && job.id().equals(facts.jobId()))
                    || (posted.role() != null
                            && posted.role().equalsIgnoreCase(facts.role())
                            && name(posted.company(), posted.role()).equals(name(facts.company(), facts.role())));
            if (its && (posted.postedAt() == null || !notice.publishedAt().isBefore(posted.postedAt()))) {
                opening = opening.after(
                        Objects.requireNonNullElse(facts.change(), DriveChange.CORRECTED),
                        facts,
                        job == null
                                || notice.deadlineCorrected()
                                || notice.publishedAt().isAfter(job.readAt()));
            }
        }
        return opening;
    }

    private static String name(@Nullable String company, @Nullable String role) {
        return Companies.key(Objects.toString(company, "")) + "/"
                + Objects.toString(role, "").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
