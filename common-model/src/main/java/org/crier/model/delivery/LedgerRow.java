package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.Personal;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Deliveries}, under its delivery's id.
 *
 * @param reason plain text, for any outcome but a plain success
 * @param telegramIds Telegram's ids of the messages that this delivery made
 * @param partsSent how far a message of several parts has got
 * @param anchorId Telegram's id of the whole notice, which revisions reply to or edit
 * @param placement null where it is the row's own chat and time
 */
@MongoEntity(collection = LedgerRow.COLLECTION)
public record LedgerRow(
        String id,
        String messageId,
        @JsonProperty("channel") ChannelId channelId,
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
        Instant at,
        @Nullable Placement placement) {
    public static final String COLLECTION = "Deliveries";

    /**
     * Where and when the messages behind a row's Telegram ids were made.
     *
     * @param chatId a message's id means nothing in any other chat, not even in the supergroup that this one becomes
     * @param edit the row only rewrote the message of an earlier one
     */
    public record Placement(long chatId, Instant sentAt, Instant anchorSentAt, boolean edit) {}

    public LedgerRow(
            String id,
            String messageId,
            ChannelId channelId,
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
            Instant at) {
        this(
                id,
                messageId,
                channelId,
                chatId,
                outcome,
                reason,
                attempts,
                telegramIds,
                partsSent,
                anchorId,
                listed,
                note,
                round,
                at,
                null);
    }

    public LedgerRow(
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
            Instant at) {
        this(
                id,
                messageId,
                channel.id(),
                chatId,
                outcome,
                reason,
                attempts,
                telegramIds,
                partsSent,
                anchorId,
                listed,
                note,
                round,
                at);
    }

    /** @throws java.util.NoSuchElementException for a channel that has no constant, which {@link #channelId} names */
    public Channel channel() {
        return channelId.constant().orElseThrow();
    }

    public Placement placed() {
        return placement != null ? placement : new Placement(chatId, at, at, false);
    }
}
