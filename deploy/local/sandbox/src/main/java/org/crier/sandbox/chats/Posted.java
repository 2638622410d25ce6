package org.crier.sandbox.chats;

import java.time.Instant;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crier.sandbox.markup.Entity;
import org.jspecify.annotations.Nullable;

/**
 * A message in a chat.
 *
 * @param preview Telegram would unfold its first link
 */
public record Posted(
        long chatId,
        long id,
        boolean fromBot,
        Instant at,
        Content content,
        @Nullable Long replyTo,
        boolean preview,
        boolean silent,
        boolean edited) {
    /** What the reader sees: the text or caption, without markup. */
    public String text() {
        return content.body().text();
    }

    public List<Key> keys() {
        return content.keys().stream().flatMap(List::stream).toList();
    }

    /** The first button whose label contains these words. */
    public Key key(String label) {
        return keys().stream()
                .filter(key -> key.text().contains(label))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("No button \"" + label + "\" under " + this));
    }

    /** The addresses behind its words. */
    public List<String> links() {
        return content.body().entities().stream()
                .map(Entity::url)
                .filter(Objects::nonNull)
                .toList();
    }

    public Posted rewritten(Content content) {
        return new Posted(chatId, id, fromBot, at, content, replyTo, preview, silent, true);
    }

    @Override
    public String toString() {
        Attachment file = content.attachment();
        return (file == null ? "" : "<" + file.name() + "> ")
                + text()
                + keys().stream().map(key -> " [" + key.text() + "]").collect(Collectors.joining());
    }
}
