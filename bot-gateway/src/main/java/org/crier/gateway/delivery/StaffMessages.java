package org.crier.gateway.delivery;

import java.util.List;
import java.util.Optional;

/** What reports need to know of the messages that staff send to families. Any other message's id gives an empty answer. */
public interface StaffMessages {
    Optional<Long> senderChat(String messageId);

    /** By family, in Telegram HTML. */
    Optional<String> reportForSender(String messageId);

    /** The children who have no registered parent. */
    List<String> unreachable(String messageId);

    /** @throws InvalidInput if a retry would reach an account that is no longer entitled to the message */
    void checkRetry(String messageId);
}
