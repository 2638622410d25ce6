package org.crier.ingest.mail;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a folder was read.
 *
 * @param oldUpTo the newest UID when the folder was first read, or renumbered
 * @param oldBefore of those mails, the ones sent earlier than this are backlog; null for all of them
 * @param backlogPending the admins have not yet heard whose backlog is held
 */
@MongoEntity(collection = "MailCursors")
record MailCursor(
        String id,
        long uidValidity,
        long lastUid,
        Instant readAt,
        long oldUpTo,
        @Nullable Instant oldBefore,
        boolean backlogPending) {

    boolean isBacklog(long uid, ReceivedMail mail) {
        return uid <= oldUpTo && (oldBefore == null || mail.sentAt().isBefore(oldBefore));
    }

    MailCursor at(long uid) {
        return new MailCursor(id, uidValidity, uid, readAt, oldUpTo, oldBefore, backlogPending);
    }

    MailCursor finished(Instant now) {
        return new MailCursor(id, uidValidity, lastUid, now, oldUpTo, oldBefore, false);
    }
}
