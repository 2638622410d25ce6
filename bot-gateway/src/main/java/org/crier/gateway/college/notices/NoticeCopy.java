package org.crier.gateway.college.notices;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A notice, or one of its files, that somebody asked for with a button. It waits in the database until it is sent, and
 * is then kept so that a recall can delete its messages.
 *
 * @param topic of a forum
 * @param fileId set for a file
 * @param viewer who they were when they asked
 * @param telegramIds of the messages sent so far
 * @param dueAt set while there is a message to send or to delete
 */
@MongoEntity(collection = "NoticeCopies")
record NoticeCopy(
        String id,
        String noticeId,
        long chatId,
        @Nullable Long topic,
        Kind kind,
        @Nullable String fileId,
        Viewer viewer,
        List<Long> telegramIds,
        Instant askedAt,
        @Nullable Instant dueAt) {

    enum Kind {
        /** The one message that announced the notice. */
        ANNOUNCEMENT,
        FULL_NOTICE,
        FILE
    }
}
