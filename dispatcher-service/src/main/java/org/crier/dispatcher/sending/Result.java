package org.crier.dispatcher.sending;

import java.time.Duration;
import java.util.List;
import org.crier.model.delivery.Outcome;
import org.jspecify.annotations.Nullable;

/** What came of one step of a delivery. Reasons are plain text for an admin. */
public sealed interface Result {
    /** @param anchorId the message that revisions will refer to */
    record Sent(
            List<Long> telegramIds, int partsSent, @Nullable Long anchorId, boolean complete) implements Result {}

    /** To be parked, and tried again. */
    record Later(String reason, Duration atLeast) implements Result {}

    /** A delivery of this chat is parked, and this one must follow it. */
    record Behind() implements Result {}

    record Failed(String reason, Blame blame) implements Result {}

    record Dropped(Outcome outcome, String reason) implements Result {}

    record Moved(long chatId) implements Result {}

    /** It was no longer wanted when its turn came, and is to be looked at afresh. */
    record Unsent() implements Result {}

    /** The ledger already has its outcome. */
    record Repeat() implements Result {}

    /** Its recipient asked to be forgotten. */
    record Forgotten() implements Result {}

    enum Blame {
        /** Nothing more goes to this chat until it returns. */
        RECIPIENT,
        /** It would fail for everyone. */
        MESSAGE,
        NEITHER
    }
}
