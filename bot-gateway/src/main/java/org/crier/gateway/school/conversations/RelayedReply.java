package org.crier.gateway.school.messages;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;

/**
 * A reply that was passed on, under its id at the dispatcher, so that it can be answered in turn.
 *
 * @param signature of the member of staff
 * @param childIds the children whom the first message was about
 */
@MongoEntity(collection = "RelayedReplies")
record RelayedReply(
        String id,
        long staffChat,
        String signature,
        long parentChat,
        List<String> childIds,
        String subject,
        Instant at) {}
