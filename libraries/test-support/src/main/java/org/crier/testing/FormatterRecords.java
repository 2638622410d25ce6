package org.crier.testing;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.model.Companies;
import org.crier.model.Json;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.OfferState;
import org.crier.model.placement.Job;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Stores notices with their drives, as the formatter does, for the tests of the services that read them. */
public final class FormatterRecords {
    private FormatterRecords() {}

    /** @param facts as JSON, with single quotes */
    public static Notice notice(
            String id,
            String threadId,
            @Nullable String driveId,
            Instant at,
            Category category,
            String facts,
            String text,
            @Nullable String messageId) {
        return new Notice(
                id,
                "test",
                id,
                threadId,
                driveId,
                false,
                text,
                null,
                at,
                category,
                Json.read(facts.replace('\'', '"'), Facts.class),
                List.of(),
                text,
                text,
                text,
                text,
                messageId);
    }

    public static void store(Database database, Notice notice) {
        database.notices().put(notice);
        deriveDrives(database);
    }

    /** A drive's job is the one that a notice links to, or else that of its company. */
    public static void deriveDrives(Database database) {
        List<Job> jobs = database.jobs().find(Store.ALL);
        database.notices().find(Store.ALL).stream()
                .collect(Collectors.groupingBy(
                        notice -> Drive.idOf(notice.driveId(), notice.threadId()),
                        Collectors.mapping(FormatterRecords::forDrive, Collectors.toList())))
                .forEach((id, notices) -> database.store("DriveRecords", Drive.class)
                        .put(Drive.of(
                                id,
                                notices,
                                jobs.stream()
                                        .filter(job -> notices.stream().anyMatch(notice -> isOf(job, notice.facts())))
                                        .findFirst()
                                        .orElse(null))));
    }

    private static boolean isOf(Job job, Facts facts) {
        return job.id().equals(facts.jobId())
                || Companies.key(job.company()).equals(Companies.key(String.valueOf(facts.company())));
    }

    private static DriveNotice forDrive(Notice notice) {
        OfferState offer = notice.facts().offer();
        return new DriveNotice(
                notice.id(),
                notice.threadId(),
                notice.publishedAt(),
                notice.publishedAt(),
                notice.publishedAt(),
                notice.publishedAt(),
                notice.messageId() != null,
                false,
                notice.headline(),
                null,
                null,
                notice.category(),
                notice.facts(),
                null,
                "",
                notice.students().stream()
                        .map(student -> new DriveNotice.Group(
                                student.outcome(),
                                !student.columns().isEmpty(),
                                null,
                                offer == null ? null : new Standing.Offer(offer, null, null, null, null),
                                List.of(student.key())))
                        .toList(),
                false);
    }
}
