package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.placement.Job;

/** The drives that can be applied for, and the portal's jobs that have no drive yet. */
@Singleton
public class OpeningFinder {
    private final JobRepository jobs;
    private final NoticeRepository notices;
    private final DriveRepository drives;
    private final Clock clock;

    public OpeningFinder(JobRepository jobs, NoticeRepository notices, DriveRepository drives, Clock clock) {
        this.jobs = jobs;
        this.notices = notices;
        this.drives = drives;
        this.clock = clock;
    }

    /** Soonest deadline first; those without one come last. */
    public List<Opening> open(Viewer viewer) {
        return openSince(clock.instant(), viewer);
    }

    /** Those that were still open at that time. */
    public List<Opening> openSince(Instant time, Viewer viewer) {
        Instant posted = time.minus(Opening.OPEN_WITHOUT_DEADLINE);
        return openings(drives.dueOrPostedAfter(time, posted), jobs.dueOrCreatedAfter(time, posted), viewer).stream()
                .filter(opening -> opening.openAt(time))
                .toList();
    }

    /** Open or closed. */
    public Optional<Opening> get(String id, Viewer viewer) {
        return openings(drives.postedIn(id), jobs.ofOpening(id), viewer).stream()
                .findFirst();
    }

    /** Open, closed or cancelled, by deadline. */
    public List<Opening> all(Viewer viewer) {
        return openings(drives.withPosting(), jobs.all(), viewer);
    }

    /** A job that several drives share is shown as the one that was posted last. */
    private List<Opening> openings(List<Drive> someDrives, List<Job> someJobs, Viewer viewer) {
        List<Drive> found = Stream.concat(someDrives.stream(), drives.ofJobs(someJobs).stream())
                .sorted(Comparator.comparing((Drive drive) ->
                                Objects.requireNonNull(drive.posting()).noticeId() != null)
                        .thenComparing(Drive::activeAt))
                .toList();
        List<String> linked = found.stream()
                .flatMap(drive -> Stream.ofNullable(
                        Objects.requireNonNull(drive.posting()).jobId()))
                .toList();
        Map<String, Job> portal = Stream.concat(someJobs.stream(), jobs.withIds(linked).stream())
                .collect(Collectors.toMap(Job::id, job -> job, (first, again) -> first));
        Map<String, Opening> byId = new HashMap<>();
        Stream.concat(someJobs.stream().map(Opening::of), found.stream().map(drive -> {
                    Posting posting = Objects.requireNonNull(drive.posting());
                    return Opening.of(drive, posting, portal.get(posting.jobId()), viewer);
                }))
                .forEach(opening -> byId.put(opening.id(), opening));
        List<String> recalled = notices.recalledJobs(portal.keySet());
        return byId.values().stream()
                .filter(opening -> opening.noticeId() != null || !recalled.contains(opening.jobId()))
                .sorted(Comparator.comparing(Opening::deadline, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Opening::name))
                .toList();
    }
}
