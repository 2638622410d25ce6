package org.crier.gateway.bot;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.crier.kit.StoredFileSender;
import org.crier.telegram.api.Text;
import org.jspecify.annotations.Nullable;

/** Queues the bot's own answers. They reach each chat in order and within the rate limits; no method blocks. */
public interface ReplySender {
    /** The same queues, for answers in this topic of a forum. */
    ReplySender inTopic(@Nullable Long topic);

    /** The same queues, for what many may ask for at once. It gives way to other answers, and leaves a chat its whole rest. */
    ReplySender givingWay();

    /** Text of any length. The future never fails: it is empty where Telegram refused, else the last message's id. */
    CompletableFuture<Optional<Long>> send(long chatId, Text text);

    /** Rewrites a message, or sends a new one where that cannot be done. */
    CompletableFuture<Optional<Long>> edit(long chatId, long messageId, Text text);

    CompletableFuture<Optional<Long>> sendFile(long chatId, String fileName, byte[] content, String captionHtml);

    /** Sends a file that is uploaded only once for all who ask, and apologises where it cannot be sent. */
    CompletableFuture<Optional<Long>> sendShared(long chatId, StoredFileSender.Outgoing file);

    /** Deletes one of the bot's messages. The future is empty where Telegram refused. */
    CompletableFuture<Optional<Long>> delete(long chatId, long messageId);
}
