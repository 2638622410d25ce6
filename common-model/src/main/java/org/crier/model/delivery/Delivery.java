package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.crier.model.InvalidInput;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.Personal;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code deliveries} and {@code deliveries.urgent}: one message for one recipient on one channel.
 *
 * @param listed their own row, where the notice names them
 * @param note a line for them alone, in Telegram HTML, such as whether they are eligible
 * @param round raised by each admin's retry; an outcome of an earlier round does not stop it
 * @param sound for somebody who chose quiet; for anyone else it rings
 */
public record Delivery(
        String id,
        String messageId,
        @JsonProperty("channel") ChannelId channelId,
        long chatId,
        Personal.@Nullable Listed listed,
        @Nullable String note,
        int round,
        @Nullable Sound sound) {
    public enum Sound {
        RING,
        SILENT;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Delivery {
        InvalidInput.required(id, "id");
        InvalidInput.required(messageId, "messageId");
        InvalidInput.required(channelId, "channel");
        InvalidInput.unless(chatId != 0, "chatId is required");
    }

    public Delivery(
            String id,
            String messageId,
            ChannelId channelId,
            long chatId,
            Personal.@Nullable Listed listed,
            @Nullable String note,
            int round) {
        this(id, messageId, channelId, chatId, listed, note, round, null);
    }

    public Delivery(
            String id,
            String messageId,
            Channel channel,
            long chatId,
            Personal.@Nullable Listed listed,
            @Nullable String note,
            int round) {
        this(id, messageId, InvalidInput.required(channel, "channel").id(), chatId, listed, note, round);
    }

    public static Delivery of(
            String messageId, ChannelId channel, long chatId, Personal.@Nullable Listed listed, @Nullable String note) {
        return new Delivery(idOf(messageId, channel, chatId), messageId, channel, chatId, listed, note, 0);
    }

    public static Delivery of(
            String messageId, Channel channel, long chatId, Personal.@Nullable Listed listed, @Nullable String note) {
        return of(messageId, channel.id(), chatId, listed, note);
    }

    public Delivery sounding(@Nullable Sound other) {
        return other == sound ? this : new Delivery(id, messageId, channelId, chatId, listed, note, round, other);
    }

    public Delivery noting(String otherNote) {
        return new Delivery(id, messageId, channelId, chatId, listed, otherNote, round, sound);
    }

    /** The delivery of this row, in its next round. */
    public static Delivery again(LedgerRow row) {
        return new Delivery(
                row.id(), row.messageId(), row.channelId(), row.chatId(), row.listed(), row.note(), row.round() + 1);
    }

    public static String idOf(String messageId, Channel channel, long chatId) {
        return idOf(messageId, channel.id(), chatId);
    }

    public static String idOf(String messageId, ChannelId channel, long chatId) {
        return messageId + "/" + channel.wireName() + "/" + chatId;
    }

    /** @throws java.util.NoSuchElementException for a channel that has no constant, which {@link #channelId} names */
    public Channel channel() {
        return channelId.constant().orElseThrow();
    }
}
