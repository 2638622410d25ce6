package org.crier.model.delivery;

import org.crier.model.InvalidInput;
import org.crier.model.message.Channel;
import org.crier.model.message.Personal;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code deliveries} and {@code deliveries.urgent}: one message for one recipient on one channel.
 *
 * @param listed their own row, where the notice names them
 * @param note a line for them alone, in Telegram HTML, such as whether they are eligible
 * @param round raised by each admin's retry; an outcome of an earlier round does not stop it
 */
public record Delivery(
        String id,
        String messageId,
        Channel channel,
        long chatId,
        Personal.@Nullable Listed listed,
        @Nullable String note,
        int round) {
    public Delivery {
        InvalidInput.required(id, "id");
        InvalidInput.required(messageId, "messageId");
        InvalidInput.required(channel, "channel");
        InvalidInput.unless(chatId != 0, "chatId is required");
    }

    public static Delivery of(
            String messageId, Channel channel, long chatId, Personal.@Nullable Listed listed, @Nullable String note) {
        return new Delivery(idOf(messageId, channel, chatId), messageId, channel, chatId, listed, note, 0);
    }

    /** The delivery of this row, in its next round. */
    public static Delivery again(LedgerRow row) {
        return new Delivery(
                row.id(), row.messageId(), row.channel(), row.chatId(), row.listed(), row.note(), row.round() + 1);
    }

    public static String idOf(String messageId, Channel channel, long chatId) {
        return messageId + "/" + channel.wireName() + "/" + chatId;
    }
}
