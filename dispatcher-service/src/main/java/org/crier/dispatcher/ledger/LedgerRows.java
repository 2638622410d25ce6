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
    /** The reason in the row of a message that was sent as a line of a digest. */
    public static final String IN_DIGEST = "in the digest";

    /** What one call has made in a chat. */
    public record Part(
            long chatId,
            List<Long> telegramIds,
            int partsSent,
            @Nullable Long anchorId) {}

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

    public static LedgerRow next(
            LedgerRow row, Outcome outcome, @Nullable String reason, int calls, int round, Instant at) {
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
                round,
                at,
                row.telegramIds().isEmpty() ? null : row.placed());
    }

    /** @param previous the row of the message that this one revises */
    public static LedgerRow withPart(LedgerRow row, Part part, @Nullable LedgerRow previous) {
        boolean continued = !row.telegramIds().isEmpty() && row.placed().chatId() == part.chatId();
        LedgerRow.Placement placement = continued ? row.placed() : placement(part, previous, row.at());
        boolean usual = placement.equals(new LedgerRow.Placement(row.chatId(), row.at(), row.at(), false));
        return new LedgerRow(
                row.id(),
                row.messageId(),
                row.channelId(),
                row.chatId(),
                row.outcome(),
                row.reason(),
                row.attempts(),
                continued
                        ? Stream.concat(row.telegramIds().stream(), part.telegramIds().stream())
                                .toList()
                        : part.telegramIds(),
                part.partsSent(),
                continued && row.anchorId() != null ? row.anchorId() : part.anchorId(),
                row.listed(),
                row.note(),
                row.round(),
                row.at(),
                usual ? null : placement);
    }

    private static LedgerRow.Placement placement(Part part, @Nullable LedgerRow previous, Instant now) {
        if (previous == null || part.anchorId() == null || !part.anchorId().equals(previous.anchorId())) {
            return new LedgerRow.Placement(part.chatId(), now, now, false);
        }
        Instant anchorSentAt = previous.placed().anchorSentAt();
        boolean edit = part.telegramIds().contains(part.anchorId());
        return new LedgerRow.Placement(part.chatId(), edit ? anchorSentAt : now, anchorSentAt, edit);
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
