package org.crier.dispatcher.audience;

import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.model.delivery.Omission;
import org.crier.model.message.ChannelId;

/** Hears what {@link AudienceReader} decides for each member of an audience. */
interface AudienceListener {
    void add(long chatId, ChannelId channel, RecipientChoice choice, DeliveryLane lane);

    /** Adds a member of a broadcast in the place that their concern gives them. */
    void rank(long chatId, ChannelId channel, RecipientChoice choice);

    /** Somebody who was asked for by name, and whom the sender must be told about. */
    void miss(long chatId, String reason);

    void leaveOut(long chatId, Omission setting);

    /** What has been added may go now. */
    void flush();

    /** So may those whom {@link #rank} has put last. */
    void flushTheRest();
}
