package org.crier.formatter.pipeline;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.JobRepository;
import org.crier.formatter.drives.DriveMatcher;
import org.crier.kit.Outages;
import org.crier.model.Companies;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.placement.Job;

/** Works a drive out again when its job is read from the portal, which changes some terms without a notice. */
@Singleton
class PortalJobFollower {
    /** Covers what was read while the formatter was away. */
    private static final Duration FIRST_LOOK_BACK = Duration.ofDays(2);

    private final JobRepository jobs;
    private final Archive archive;
    private final NoticeLock lock;
    private final Times times;
    private final Clock clock;
    private Instant followedUntil;

    PortalJobFollower(JobRepository jobs, Archive archive, NoticeLock lock, Times times, Clock clock) {
        this.jobs = jobs;
        this.archive = archive;
        this.lock = lock;
        this.times = times;
        this.clock = clock;
        this.followedUntil = clock.instant().minus(FIRST_LOOK_BACK);
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void follow() {
        Outages.attempt(() -> {
            List<Job> read = jobs.readAfter(followedUntil);
            for (Drive drive :
                    read.isEmpty() ? List.<Drive>of() : new DriveMatcher(archive).activeAt(clock.instant())) {
                if (read.stream()
                        .anyMatch(job -> Companies.key(job.company())
                                .equals(Companies.key(Objects.toString(drive.company(), ""))))) {
                    lock.alone(() -> {
                        new DerivedRecords(archive, times).refreshDrive(drive.id());
                        return drive;
                    });
                }
            }
            read.stream().map(Job::readAt).max(Comparator.naturalOrder()).ifPresent(latest -> followedUntil = latest);
        });
    }
}
