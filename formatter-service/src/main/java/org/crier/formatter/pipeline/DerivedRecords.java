package org.crier.formatter.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.drives.DriveHistory;
import org.crier.formatter.revisions.Supersession;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.drive.LaterNews;
import org.crier.model.drive.Posting;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Works out again what follows from the stored readings: which notices are replaced, each drive's record, and the text of
 * its posting. A new version, a move and a recall all end in this.
 */
public record DerivedRecords(Archive archive, Times times) {

    public void refreshAround(ReadingRecord notice) {
        refreshThread(notice.threadId());
        refreshDrive(notice.driveKey());
    }

    public void refreshThread(String threadId) {
        List<ReadingRecord> thread = archive.where(ReadingRecord.class, "threadId", threadId, "text", "forDrive");
        Set<String> replaced = thread.stream()
                .filter(notice -> Supersession.superseded(notice, thread))
                .map(ReadingRecord::id)
                .collect(Collectors.toSet());
        archive.where(Notice.class, "threadId", threadId, "students", "message", "fullText", "publicText").stream()
                .filter(notice -> thread.stream().anyMatch(member -> member.id().equals(notice.id())))
                .filter(notice -> notice.superseded() != replaced.contains(notice.id()))
                .flatMap(notice -> archive.get(Notice.class, notice.id()).stream())
                .forEach(notice -> archive.put(
                        Notice.class,
                        List.of(notice.filed(threadId, notice.driveId(), replaced.contains(notice.id())))));
    }

    /** Another replica may change a notice meanwhile, so this ends only once the notices are those that it went by. */
    public void refreshDrive(String driveId) {
        DriveHistory history = new DriveHistory(archive, driveId);
        List<DriveNotice> used = null;
        for (List<DriveNotice> notices = history.notices(); !notices.equals(used); notices = history.notices()) {
            used = notices;
            Optional<Drive> before = archive.get(Drive.class, driveId);
            Optional<Drive> drive = history.driveOf(notices);
            drive.ifPresent(now -> rewritePosting(now, before.orElse(null)));
            if (!drive.equals(before)) {
                drive.ifPresentOrElse(
                        now -> archive.put(Drive.class, List.of(now)), () -> archive.delete(Drive.class, driveId));
            }
        }
    }

    /** A posting's texts are left as they were sent while its own terms are, and were, those of its drive. */
    private void rewritePosting(Drive drive, @Nullable Drive before) {
        Notice posting = Optional.ofNullable(drive.posting())
                .map(Posting::noticeId)
                .flatMap(id -> archive.get(Notice.class, id))
                .orElse(null);
        if (posting == null
                || Stream.of(drive, before)
                        .map(version ->
                                new LaterNews(posting.id(), posting.category(), posting.facts(), version).facts())
                        .allMatch(posting.facts()::equals)) {
            return;
        }
        archive.get(ReadingRecord.class, posting.id())
                .map(stored -> new ComposedNotice(stored, posting, drive, times))
                .ifPresent(now -> now.storeIn(archive, posting));
    }
}
