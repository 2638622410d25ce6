package org.crier.formatter.pipeline;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.formatter.archive.RecalledNoticeRepository;
import org.crier.formatter.messages.StoredTexts;
import org.crier.kit.Outages;
import org.crier.model.Times;

/** Applies today's rules of disclosure, and earlier recalls, to the notices that were stored without them. It can be interrupted and run again. */
@Singleton
class DisclosureMigration {
    private static final String NAME = "disclosure";

    private final MigrationRepository migrations;
    private final NoticeRepository notices;
    private final RecalledNoticeRepository recalled;
    private final NoticeRecallService recalls;
    private final Times times;

    DisclosureMigration(
            MigrationRepository migrations,
            NoticeRepository notices,
            RecalledNoticeRepository recalled,
            NoticeRecallService recalls,
            Times times) {
        this.migrations = migrations;
        this.notices = notices;
        this.recalled = recalled;
        this.recalls = recalls;
        this.times = times;
    }

    /** After {@link OutcomeMigration}, which reads the texts that this shortens. */
    void onStart(@Observes @Priority(710) StartupEvent start) {
        Outages.waitOut(this::run);
    }

    void run() {
        if (migrations.findByIdOptional(NAME).isEmpty()) {
            for (String id : notices.ids()) {
                notices.findByIdOptional(id)
                        .ifPresent(notice -> notices.persistOrUpdate(StoredTexts.disclosed(notice, times)));
            }
            recalled.recalledAtDispatcher().forEach(id -> recalls.recall(id, false));
            migrations.insertIfAbsent(new MigrationRepository.Done(NAME));
        }
    }
}
