package org.crier.dispatcher.ledger;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.jspecify.annotations.Nullable;

/** How a ledger row changes. */
public final class LedgerRows {
    private LedgerRows() {}

    public static LedgerRow first(Delivery delivery, Outcome outcome, @Nullable String reason, Instant at) {
        return new LedgerRow(
                delivery.id(),
                delivery.messageId(),
                delivery.channelId(),
                delivery.chatId(),
                outcome,
                reason,
                0,
                List.of(),
                0,
                null,
                delivery.listed(),
                delivery.note(),
                delivery.round(),
                at);
    }

    public static LedgerRow next(LedgerRow row, Outcome outcome, @Nullable String reason, int calls, Instant at) {
        return new LedgerRow(
                row.id(),
                row.messageId(),
                row.channelId(),
                row.chatId(),
                outcome,
                reason,
                row.attempts() + calls,
                row.telegramIds(),
                row.partsSent(),
                row.anchorId(),
                row.listed(),
                row.note(),
                row.round(),
                at);
    }

    public static LedgerRow withPart(LedgerRow row, List<Long> telegramIds, int partsSent, @Nullable Long anchorId) {
        return new LedgerRow(
                row.id(),
                row.messageId(),
                row.channelId(),
                row.chatId(),
                row.outcome(),
                row.reason(),
                row.attempts(),
                Stream.concat(row.telegramIds().stream(), telegramIds.stream()).toList(),
                partsSent,
                row.anchorId() == null ? anchorId : row.anchorId(),
                row.listed(),
                row.note(),
                row.round(),
                row.at());
    }

    public static LedgerRow inRound(LedgerRow row, int round) {
        return new LedgerRow(
                row.id(),
                row.messageId(),
                row.channelId(),
                row.chatId(),
                row.outcome(),
                row.reason(),
                row.attempts(),
                row.telegramIds(),
                row.partsSent(),
                row.anchorId(),
                row.listed(),
                row.note(),
                round,
                row.at());
    }

    /** The row of somebody who asked to be forgotten. */
    public static LedgerRow anonymous(LedgerRow row) {
        boolean pending = row.outcome().pending() || row.outcome() == Outcome.FAILED;
        return new LedgerRow(
                Ids.of(row.id()),
                row.messageId(),
                row.channelId(),
                0,
                pending ? Outcome.SKIPPED : row.outcome(),
                "asked to be forgotten",
                row.attempts(),
                List.of(),
                0,
                null,
                null,
                null,
                0,
                row.at());
    }
}
