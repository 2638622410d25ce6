package org.crier.dispatcher.audience;

import java.time.Instant;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Personal;
import org.jspecify.annotations.Nullable;

/**
 * That a person gets a message, and how.
 *
 * @param note a line for them alone, in Telegram HTML
 * @param hold null for at once
 */
public record RecipientChoice(
        Concern concern,
        Personal.@Nullable Listed listed,
        @Nullable String note,
        @Nullable Hold hold,
        Delivery.@Nullable Sound sound) {
    RecipientChoice(Concern concern, Personal.@Nullable Listed listed, @Nullable String note, @Nullable Hold hold) {
        this(concern, listed, note, hold, null);
    }

    static final RecipientChoice PLAIN = new RecipientChoice(Concern.GENERAL, null, null, null);

    /** Those whom a notice concerns most go first. */
    public enum Concern {
        NAMED,
        INTERESTED,
        GENERAL
    }

    public record Hold(Instant until, boolean digest) {}
}
