package org.crier.telegram.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.telegram.text.Entity;
import org.crier.telegram.text.EntityMarkup;
import org.jspecify.annotations.Nullable;

/**
 * A message in a chat. The items of an album arrive one by one, with the same {@code mediaGroupId}.
 *
 * @param topic of a forum; null in General, and outside forums
 * @param service Telegram wrote it, to report an event in the chat
 */
public record ChatMessage(
        long messageId,
        Chat chat,
        @Nullable Account from,
        @Nullable String text,
        @Nullable String caption,
        @Nullable String mediaGroupId,
        List<Media> photo,
        @Nullable Media video,
        @Nullable Media document,
        @Nullable Media audio,
        @Nullable Media voice,
        @Nullable ChatMessage replyToMessage,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Entity> entities,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Entity> captionEntities,
        @Nullable Long topic,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean service,
        @Nullable Long migrateToChatId,
        @Nullable Long migrateFromChatId) {
    public ChatMessage(
            long messageId,
            Chat chat,
            @Nullable Account from,
            @Nullable String text,
            @Nullable String caption,
            @Nullable String mediaGroupId,
            List<Media> photo,
            @Nullable Media video,
            @Nullable Media document,
            @Nullable Media audio,
            @Nullable Media voice,
            @Nullable ChatMessage replyToMessage) {
        this(
                messageId,
                chat,
                from,
                text,
                caption,
                mediaGroupId,
                photo,
                video,
                document,
                audio,
                voice,
                replyToMessage,
                List.of(),
                List.of(),
                null,
                false,
                null,
                null);
    }

    /** The text or caption with its styles and links, as Telegram HTML; empty without either. */
    public String html() {
        return text != null
                ? EntityMarkup.html(text, entities)
                : EntityMarkup.html(Objects.toString(caption, ""), captionEntities);
    }

    public record Media(String fileId, @Nullable String fileName, long fileSize) {}

    public boolean hasMedia() {
        return !photo.isEmpty() || Stream.of(video, document, audio, voice).anyMatch(Objects::nonNull);
    }
}
