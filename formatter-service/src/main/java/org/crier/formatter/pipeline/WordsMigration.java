package org.crier.formatter.pipeline;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.kit.Outages;

/** Makes notices that were stored without their words searchable. It can be interrupted and run again. */
@Singleton
class WordsMigration {
    private final NoticeRepository notices;

    WordsMigration(NoticeRepository notices) {
        this.notices = notices;
    }

    /** After {@link DisclosureMigration}, which stores the words of what it rewrites. */
    void onStart(@Observes @Priority(720) StartupEvent start) {
        Outages.waitOut(this::run);
    }

    /** During a rolling upgrade, a replica of the earlier release still writes. */
    @Scheduled(every = "5m", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void catchUp() {
        Outages.attempt(this::run);
    }

    void run() {
        notices.idsWithoutWords().forEach(id -> notices.findByIdOptional(id).ifPresent(notices::addWords));
    }
}
