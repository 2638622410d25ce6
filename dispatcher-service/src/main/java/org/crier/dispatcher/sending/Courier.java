package org.crier.dispatcher.sending;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.crier.model.message.Channel;

/** Carries deliveries on one channel, one part of a message at a time. */
public interface Courier {
    Channel channel();

    /** How many may be under way, which is also the most that a crash can repeat. */
    int capacity();

    Duration restAfter(long chatId);

    /** Does not block. */
    CompletableFuture<Result> carry(Errand errand);
}
