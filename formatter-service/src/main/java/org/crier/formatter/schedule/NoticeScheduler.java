package org.crier.formatter.schedule;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.ScheduledNotice;
import org.crier.runtime.store.FileStore;

/** Keeps a notice until its {@code sendAt}, and then publishes it again. Any number of replicas may, since a repeat is harmless. */
@Singleton
public class NoticeScheduler {
    /** Longer than the topic keeps a record. */
    private static final Duration CANCELLED_KEPT = Duration.ofDays(400);

    private final ScheduledNoticeRepository scheduled;
    private final FileStore files;
    private final Publisher publisher;
    private final Clock clock;

    public NoticeScheduler(ScheduledNoticeRepository scheduled, FileStore files, Publisher publisher, Clock clock) {
        this.scheduled = scheduled;
        this.files = files;
        this.publisher = publisher;
        this.clock = clock;
    }

    /**
     * A later record under the same id takes the place of one that waits.
     *
     * @param recordedAt when its record was written to the topic
     * @return the notice, if it is to be handled now
     */
    public Optional<RawNotice> admit(RawNotice raw, Instant recordedAt) {
        Instant sendAt = raw.sendAt();
        Optional<ScheduledNotice> known = scheduled.findByIdOptional(raw.key());
        if (known.filter(later -> later.changedAt().isAfter(recordedAt)).isPresent()) {
            return sendAt == null ? Optional.of(raw) : Optional.empty();
        }
        if (sendAt != null && sendAt.isAfter(clock.instant())) {
            scheduled.persistOrUpdate(new ScheduledNotice(raw.key(), raw, sendAt, recordedAt, false));
            return Optional.empty();
        }
        known.filter(waiting -> waiting.notice() != null).ifPresent(scheduled::remove);
        return Optional.of(raw.due());
    }

    /** The keys of the waiting notices that have this id at their source. */
    public List<String> keysOf(String sourceId) {
        return scheduled.keysOf(sourceId);
    }

    /** @return false if it does not wait, and was not cancelled before either */
    public boolean cancel(String id) {
        Optional<RawNotice> waiting = scheduled.findByIdOptional(id).map(ScheduledNotice::notice);
        scheduled.cancel(id, clock.instant(), clock.instant().plus(CANCELLED_KEPT));
        boolean cancelled = scheduled
                .findByIdOptional(id)
                .filter(after -> after.notice() == null)
                .isPresent();
        waiting.filter(raw -> cancelled)
                .ifPresent(raw -> raw.files().stream()
                        .map(RawFile::id)
                        .filter(Objects::nonNull)
                        .forEach(file -> files.release(file, raw)));
        return cancelled;
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void releaseDue() {
        Outages.attempt(() -> scheduled.forDueBy(clock.instant(), due -> {
            RawNotice raw = due.notice();
            if (raw != null && scheduled.markReleased(due)) {
                publisher.publish(raw.due());
            }
            scheduled.remove(due);
        }));
    }
}
