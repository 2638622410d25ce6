package org.crier.gateway.school.conversations;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.crier.gateway.bot.Request;
import org.crier.gateway.school.messages.PostPart;
import org.crier.model.Ids;
import org.jspecify.annotations.Nullable;

/**
 * A message that is not passed on yet: the rest of its album may follow, or its writer has to say which child it is about.
 *
 * @param batch shared by the items of an album
 * @param thread the conversation that it continues; null where a parent begins one
 * @param subject the title of the broadcast that it answers, or empty
 * @param asked its writer has the buttons to choose with
 */
@MongoEntity(collection = "HeldMessages")
record HeldMessage(
        String id,
        String batch,
        long chatId,
        PostPart part,
        @Nullable RelayedReply thread,
        String subject,
        boolean asked,
        Instant at) {
    static HeldMessage of(Request request, @Nullable RelayedReply thread, String subject, Instant now) {
        return new HeldMessage(
                idOf(request),
                batchOf(request),
                request.chatId(),
                PostPart.of(request.message()),
                thread,
                subject,
                false,
                now);
    }

    static String idOf(Request request) {
        return Ids.of(
                String.valueOf(request.chatId()),
                String.valueOf(request.message().messageId()));
    }

    static String batchOf(Request request) {
        String album = request.message().mediaGroupId();
        return album == null ? idOf(request) : Ids.of("album", String.valueOf(request.chatId()), album);
    }
}
