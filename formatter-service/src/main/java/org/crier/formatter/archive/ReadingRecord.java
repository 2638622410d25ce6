package org.crier.formatter.archive;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.store.StoredAsText;
import org.crier.kit.text.NoticeText;
import org.crier.model.drive.DriveNotice;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeReadings}, under its notice's id. The notice's texts, its page and its part in its drive
 * all come from this, and so does a correction. The raw notice is not kept, since it may hold what is never stored.
 *
 * @param driveKey the id of the drive that it counts for, which is its thread's where it has no other
 * @param stated what the notice itself says, without its students, who are in {@link Notice} alone
 * @param forDrive null for a notice that adds nothing, as a repeat or the summary of a mail does
 */
@MongoEntity(collection = NoticeText.COLLECTION)
public record ReadingRecord(
        String id,
        String threadId,
        String driveKey,
        Filing filing,
        boolean hasList,
        @StoredAsText NoticeReading stated,
        @StoredAsText NoticeText text,
        @StoredAsText @Nullable DriveNotice forDrive) {

    /** Only their ids and filings are read. */
    public static List<ReadingRecord> ofThread(Archive archive, String threadId) {
        return archive.where(ReadingRecord.class, "threadId", threadId, "stated", "text", "forDrive");
    }

    /** Only their ids and filings are read. */
    public static List<ReadingRecord> ofDrive(Archive archive, String driveKey) {
        return archive.where(ReadingRecord.class, "driveKey", driveKey, "stated", "text", "forDrive");
    }

    /** The reading with its students. */
    public NoticeReading whole(Notice notice) {
        return stated.withList(notice.students(), notice.groups());
    }
}
