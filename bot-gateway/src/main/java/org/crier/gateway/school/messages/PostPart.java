package org.crier.gateway.school.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.message.Series;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * One message of a series, in its writer's chat: a text, a file or an album.
 *
 * @param album Telegram's id of the album; empty for a single message
 * @param words the start of its text or caption, or its file's name
 * @param items what it holds; a part that was stored without them is copied from its writer's chat
 */
public record PostPart(
        List<Long> messageIds,
        String album,
        String kind,
        String words,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Item> items) {
    private static final int WORDS_KEPT = 40;

    /** @param html the text, where it has no file */
    public record Item(long messageId, String html, Series.@Nullable File file, String words) {}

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
        Series.File file = fileOf(message);
        Item item = new Item(
                message.messageId(),
                file == null ? message.html() : "",
                file,
                Html.shorten(words.replaceAll("\\s+", " ").strip(), WORDS_KEPT));
        return new PostPart(
                List.of(message.messageId()),
                Objects.toString(message.mediaGroupId(), ""),
                kindOf(message),
                item.words(),
                List.of(item));
    }

    public boolean continuedBy(PostPart next) {
        return !album.isEmpty() && album.equals(next.album);
    }

    /** With one more item of its album, or with the new version of a message that it holds. */
    public PostPart plus(PostPart next) {
        List<Long> ids = Stream.concat(messageIds.stream(), next.messageIds.stream())
                .distinct()
                .toList();
        List<Item> known = Stream.concat(
                        items.stream().filter(item -> !next.messageIds.contains(item.messageId())), next.items.stream())
                .sorted(Comparator.comparingLong(Item::messageId))
                .toList();
        if (known.size() < ids.size()) {
            return new PostPart(ids, album, kind, words.isEmpty() ? next.words : words, List.of());
        }
        return new PostPart(
                ids,
                album,
                next.kind,
                known.stream()
                        .map(Item::words)
                        .filter(each -> !each.isEmpty())
                        .findFirst()
                        .orElse(""),
                known);
    }

    /** Telegram also reports edits that change nothing of what would be sent. */
    public boolean changedBy(PostPart edit) {
        return messageIds.containsAll(edit.messageIds) && !items.containsAll(edit.items);
    }

    /** Empty for one that must be copied. */
    public Optional<Series.Part> content() {
        return items.stream()
                .findFirst()
                .map(first -> new Series.Part(
                        first.html(),
                        items.stream().map(Item::file).filter(Objects::nonNull).toList()));
    }

    /** {@code Album of 3 “Sports day”} */
    public String label() {
        return (messageIds.size() > 1 ? "Album of " + messageIds.size() : kind)
                + (words.isEmpty() ? "" : " “" + words + "”");
    }

    private static Series.@Nullable File fileOf(ChatMessage message) {
        List<ChatMessage.Media> sizes = message.photo();
        return Stream.of(
                        file(Series.Kind.PHOTO, sizes.isEmpty() ? null : sizes.get(sizes.size() - 1)),
                        file(Series.Kind.VIDEO, message.video()),
                        file(Series.Kind.DOCUMENT, message.document()),
                        file(Series.Kind.AUDIO, message.audio()),
                        file(Series.Kind.VOICE, message.voice()))
                .flatMap(Optional::stream)
                .findFirst()
                .map(file -> file.captioned(message.html()))
                .orElse(null);
    }

    private static Optional<Series.File> file(Series.Kind kind, ChatMessage.@Nullable Media media) {
        return Optional.ofNullable(media).map(present -> new Series.File(kind, present.fileId(), ""));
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
