package org.crier.gateway.delivery;

import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.screens.Screen;

/** What reports need to know of the messages that staff send to families. Any other message's id gives an empty answer. */
public interface StaffMessages {
    Optional<Long> senderChat(String messageId);

    /** By family. */
    Optional<Screen> reportForSender(String messageId);

    /** The ids of the reminders that quote it. */
    List<String> reminders(String messageId);

    /** The children who have no registered parent. */
    List<String> unreachable(String messageId);

    /** @throws InvalidInput if a retry would reach an account that is no longer entitled to the message */
    void checkRetry(String messageId);
}
