package org.crier.dispatcher.sending;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;

/** A way of delivering. Each bean of this type gets its own consumer group, and its own line in every report. */
public interface DeliveryChannel {
    record Recipient(long chatId, Preferences preferences) {}

    /** Whom a channel can bring one message. */
    interface Reach {
        Reach NOBODY = batch -> recipient -> false;

        /** Asked once for each batch of the audience, so that one query can serve it. */
        Predicate<Recipient> within(List<Recipient> batch);
    }

    ChannelId id();

    Reach reach(FormattedNotice message);

    /** How many may be under way, which is also the most that a crash can repeat. */
    int capacity();

    /** The least time between two sends to this chat. */
    default Duration restAfter(long chatId) {
        return Duration.ZERO;
    }

    /** Sends the next part of a delivery. Does not block. */
    CompletableFuture<SendResult> send(SendTask task);

    /**
     * Erases what the channel keeps about a person, such as their address.
     *
     * @return the number of documents
     */
    default long erase(long chatId) {
        return 0;
    }
}
