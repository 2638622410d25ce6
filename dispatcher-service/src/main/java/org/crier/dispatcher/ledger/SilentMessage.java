package org.crier.dispatcher.ledger;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.model.message.Button;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;

/**
 * A message that arrived without a sound, into which the next silent ones about its drive are written.
 *
 * @param parts newest first
 * @param open nothing has followed it in the chat
 */
@MongoEntity(collection = "SilentMessages")
public record SilentMessage(
        String id,
        long chatId,
        long telegramId,
        String drive,
        List<Part> parts,
        List<List<Button>> buttons,
        Instant sentAt,
        boolean open) {
    /** @param extension it says only that there is longer to apply */
    public record Part(String messageId, String threadId, String html, boolean extension) {}

    public static String idOf(long chatId, long telegramId) {
        return chatId + "/" + telegramId;
    }

    public SilentMessage with(List<Part> others, List<List<Button>> otherButtons) {
        return new SilentMessage(id, chatId, telegramId, drive, others, otherButtons, sentAt, open);
    }

    public Text text() {
        return Text.html(
                parts.stream().map(Part::html).collect(Collectors.joining("\n\n" + Html.italic("Earlier:") + "\n")),
                buttons);
    }
}
