package org.crier.model.message;

import java.util.List;
import org.crier.model.InvalidInput;

/** Messages of one chat to be copied without their sender: one message, or an album. */
public record Copy(long fromChatId, List<Long> messageIds) {
    public Copy {
        InvalidInput.unless(fromChatId != 0, "a copy needs fromChatId");
        InvalidInput.unless(!messageIds.isEmpty() && messageIds.size() <= 100, "a copy needs 1 to 100 messageIds");
        messageIds = messageIds.stream().distinct().sorted().toList();
    }
}
