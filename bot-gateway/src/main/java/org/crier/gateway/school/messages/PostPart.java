package org.crier.gateway.school.messages;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;

/**
 * One message of a series, in its writer's chat: a text, a file or an album.
 *
 * @param album Telegram's id of the album; empty for a single message
 * @param words the start of its text or caption, or its file's name
 */
public record PostPart(List<Long> messageIds, String album, String kind, String words) {
    private static final int WORDS_KEPT = 40;

    /** @throws InvalidInput for a contact, a location, a poll or the like, which can tell who its writer is */
    public static PostPart of(ChatMessage message) {
        InvalidInput.unless(
                message.text() != null || message.hasMedia(),
                "I pass on text, photos, videos, voice messages and documents. Contacts, locations, stickers and polls I do not, so that no account is revealed.");
        ChatMessage.Media document = message.document();
        String words = Stream.of(message.text(), message.caption(), document == null ? null : document.fileName())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        return new PostPart(
                List.of(message.messageId()),
                Objects.toString(message.mediaGroupId(), ""),
                kindOf(message),
                Html.shorten(words.replaceAll("\\s+", " ").strip(), WORDS_KEPT));
    }

    public boolean continuedBy(PostPart next) {
        return !album.isEmpty() && album.equals(next.album);
    }

    public PostPart plus(PostPart next) {
        return new PostPart(
                Stream.concat(messageIds.stream(), next.messageIds.stream())
                        .distinct()
                        .toList(),
                album,
                kind,
                words.isEmpty() ? next.words : words);
    }

    /** {@code Album of 3 “Sports day”} */
    public String label() {
        return (messageIds.size() > 1 ? "Album of " + messageIds.size() : kind)
                + (words.isEmpty() ? "" : " “" + words + "”");
    }

    private static String kindOf(ChatMessage message) {
        if (message.mediaGroupId() != null) {
            return "Album";
        }
        if (!message.photo().isEmpty()) {
            return "Photo";
        }
        if (message.video() != null) {
            return "Video";
        }
        return message.text() != null ? "Text" : message.document() != null ? "Document" : "Audio";
    }
}
