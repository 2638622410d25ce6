package org.crier.dispatcher.held;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.jspecify.annotations.Nullable;

/** A delivery that waits for the end of quiet hours, or for the daily digest. */
@MongoEntity(collection = "HeldDeliveries")
public record HeldDelivery(
        String id,
        Delivery delivery,
        Instant heldAt,
        Instant dueAt,
        boolean digest,
        String title,
        @Nullable String noticeId,
        @Nullable String threadId,
        @Nullable Instant deadline,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deadlineIsDay) {
    public static HeldDelivery of(
            Delivery delivery, FormattedNotice message, Instant dueAt, boolean digest, Instant now) {
        About about = message.about();
        return new HeldDelivery(
                delivery.id(),
                delivery,
                now,
                dueAt,
                digest,
                FanOut.titleOf(message),
                about == null ? null : about.noticeId(),
                about == null ? null : about.threadId(),
                about == null ? null : about.deadline(),
                about != null && about.deadlineIsDay());
    }
}
