package org.crier.formatter.pipeline;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.drives.Drive;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.ThreadKey;
import org.crier.model.Ids;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeVersions}: all that one version of a notice leads to. It is stored in one write before
 * anything else changes, so whatever a crash interrupts is finished in the same way, without a transaction.
 *
 * @param pending null once they are carried out
 */
@MongoEntity(collection = "NoticeVersions")
public record NoticeDecision(
        String id,
        NoticeOutcome outcome,
        ReadingMethod reader,
        @StoredAsText @Nullable FormattedNotice message,
        @StoredAsText @Nullable Writes pending) {

    record Writes(
            List<Notice> notices,
            List<CurrentVersion> versions,
            List<NoticeThread> threads,
            List<ThreadKey> keys,
            List<Drive> drives) {
        void carryOut(Archive archive) {
            archive.put(Notice.class, notices);
            archive.put(CurrentVersion.class, versions);
            archive.put(NoticeThread.class, threads);
            archive.put(ThreadKey.class, keys);
            archive.put(Drive.class, drives);
        }
    }

    static String idOf(RawNotice raw) {
        return Ids.of(raw.key(), raw.version());
    }

    NoticeDecision done(NoticeOutcome as) {
        return new NoticeDecision(id, as, reader, message, null);
    }

    /** Stores this, then what it leads to, then that it is done. */
    NoticeDecision carryOut(Archive archive) {
        if (pending != null) {
            archive.put(NoticeDecision.class, List.of(this));
            pending.carryOut(archive);
        }
        archive.put(NoticeDecision.class, List.of(done(outcome)));
        return done(outcome);
    }
}
