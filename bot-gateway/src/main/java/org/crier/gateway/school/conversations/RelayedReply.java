package org.crier.gateway.school.conversations;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.gateway.school.messages.PostPart;
import org.jspecify.annotations.Nullable;

/**
 * A reply that was passed on, under its id at the dispatcher, so that it can be answered in turn.
 *
 * @param signature of the member of staff
 * @param childIds the children whom the first message was about
 * @param writerChat with {@code written}, what was passed on, so that an edit of it can follow
 */
@MongoEntity(collection = "RelayedReplies")
record RelayedReply(
        String id,
        long staffChat,
        String signature,
        long parentChat,
        List<String> childIds,
        String subject,
        Instant at,
        @Nullable Long writerChat,
        @Nullable PostPart written) {
    /** A conversation in which nothing has been passed on yet. */
    static RelayedReply opening(
            long staffChat, String signature, long parentChat, List<String> childIds, String subject, Instant at) {
        return new RelayedReply("", staffChat, signature, parentChat, childIds, subject, at, null, null);
    }
}
