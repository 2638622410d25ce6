package org.crier.formatter.drives;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** The stored notices of one drive, from which its record is worked out. */
public record DriveHistory(Archive archive, String driveId) {

    public List<DriveNotice> notices() {
        return archive.where(ReadingRecord.class, "driveKey", driveId, "stated", "text").stream()
                .map(ReadingRecord::forDrive)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The drive as it would be with another version of one notice, or without that notice. */
    public Optional<Drive> replacing(String noticeId, @Nullable DriveNotice version) {
        return driveOf(Stream.concat(
                        notices().stream().filter(notice -> !notice.id().equals(noticeId)), Stream.ofNullable(version))
                .toList());
    }

    /** Empty unless one of these notices has a drive of its own, a list or a job. */
    public Optional<Drive> driveOf(List<DriveNotice> notices) {
        return notices.stream().anyMatch(notice -> notice.name() != null || notice.hasList() || notice.posts())
                ? Optional.of(Drive.of(driveId, notices, job(notices).orElse(null)))
                : Optional.empty();
    }

    /** A posting that was read before its job has no link to it, and finds it by name. */
    private Optional<Job> job(List<DriveNotice> notices) {
        List<DriveNotice> postingsFirst = notices.stream()
                .filter(notice -> notice.name() != null)
                .sorted(Comparator.comparing(DriveNotice::posts)
                        .thenComparing(DriveNotice::rankedAt)
                        .reversed())
                .toList();
        return postingsFirst.stream()
                .map(notice -> notice.facts().jobId())
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(id -> archive.get(Job.class, id))
                .or(() -> postingsFirst.stream()
                        .filter(DriveNotice::posts)
                        .findFirst()
                        .flatMap(this::jobByName));
    }

    private Optional<Job> jobByName(DriveNotice posting) {
        Drive.Name name = posting.name();
        return name == null || name.role().isEmpty()
                ? Optional.empty()
                : JobMatcher.match(
                        new DriveMatcher(archive).jobs(posting.publishedAt()),
                        name.company(),
                        name.role(),
                        posting.publishedAt());
    }
}
