package org.crier.sandbox.chats;

import java.util.List;
import org.crier.sandbox.markup.RichText;
import org.jspecify.annotations.Nullable;

/**
 * What a message holds.
 *
 * @param body the text, or the attachment's caption
 */
public record Content(
        RichText body,
        List<List<Key>> keys,
        @Nullable Attachment attachment,
        @Nullable String albumId) {
    public static Content of(String text) {
        return new Content(RichText.plain(text), List.of(), null, null);
    }
}
