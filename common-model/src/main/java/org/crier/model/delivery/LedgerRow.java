package org.crier.model.delivery;

import java.time.Instant;
import java.util.List;
import org.crier.model.message.Channel;
import org.crier.model.message.Personal;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Deliveries}, under its delivery's id.
 *
 * @param reason plain text, for any outcome but a plain success
 * @param telegramIds Telegram's ids of the messages that this delivery made
 * @param partsSent how far a message of several parts has got
 * @param anchorId Telegram's id of the whole notice, which revisions reply to or edit
 */
public record LedgerRow(
        String id,
        String messageId,
        Channel channel,
        long chatId,
        Outcome outcome,
        @Nullable String reason,
        int attempts,
        List<Long> telegramIds,
        int partsSent,
        @Nullable Long anchorId,
        Personal.@Nullable Listed listed,
        @Nullable String note,
        int round,
        Instant at) {}
