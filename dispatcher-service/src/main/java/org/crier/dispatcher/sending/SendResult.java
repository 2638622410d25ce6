package org.crier.dispatcher.sending;

import java.time.Duration;
import java.util.List;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.model.delivery.Outcome;
import org.jspecify.annotations.Nullable;

/** The outcome of one attempt at a delivery. Reasons are plain text for an admin. */
public sealed interface SendResult {
    /** @param anchorId the message that revisions will refer to */
    record Sent(
            List<Long> telegramIds,
            int partsSent,
            @Nullable Long anchorId,
            boolean complete,
            @Nullable SilentMessage silent)
            implements SendResult {
        public Sent(List<Long> telegramIds, int partsSent, @Nullable Long anchorId, boolean complete) {
            this(telegramIds, partsSent, anchorId, complete, null);
        }
    }

    /** To be parked, and tried again. */
    record Later(String reason, Duration atLeast, Limit limit) implements SendResult {
        public Later(String reason, Duration atLeast) {
            this(reason, atLeast, Limit.DAY_OF_TRIES);
        }
    }

    /** A delivery of this chat is parked, and this one must follow it. */
    record Behind() implements SendResult {}

    record Failed(String reason, Scope scope) implements SendResult {}

    record Dropped(Outcome outcome, String reason) implements SendResult {}

    record Moved(long chatId) implements SendResult {}

    /** It was no longer wanted when its turn came, and is to be looked at afresh. */
    record Unsent() implements SendResult {}

    /** The ledger already has its outcome. */
    record Repeat() implements SendResult {}

    /** Its recipient asked to be forgotten. */
    record Forgotten() implements SendResult {}

    enum Scope {
        /** Nothing more goes to this chat until it returns. */
        RECIPIENT,
        /** It would fail for everyone. */
        MESSAGE,
        NEITHER
    }

    /** When a parked delivery is given up. */
    enum Limit {
        DAY_OF_TRIES,
        /** Once its message is a day old, so that a group which is mended after weeks does not get them all. */
        DAY_OLD,
        NEVER
    }
}
