package org.crier.formatter.pipeline;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.formatter.reading.StoredOutcomeReader;
import org.crier.kit.Outages;

/** Gives outcomes to the students of notices that were stored without them. It can be interrupted and run again. */
@Singleton
class OutcomeMigration {
    private final NoticeRepository notices;

    OutcomeMigration(NoticeRepository notices) {
        this.notices = notices;
    }

    void onStart(@Observes @Priority(700) StartupEvent start) {
        Outages.waitOut(this::run);
    }

    void run() {
        for (String id : notices.idsWithoutOutcomes()) {
            notices.findByIdOptional(id).ifPresent(notice -> notices.setStudents(id, StoredOutcomeReader.read(notice)));
        }
    }
}
