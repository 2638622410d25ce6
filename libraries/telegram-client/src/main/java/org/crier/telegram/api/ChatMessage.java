package org.crier.telegram.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A message in a chat. The items of an album arrive one by one, with the same {@code mediaGroupId}. */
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
        @Nullable ChatMessage replyToMessage) {
    public record Media(String fileId, @Nullable String fileName, long fileSize) {}

    public boolean hasMedia() {
        return !photo.isEmpty() || Stream.of(video, document, audio, voice).anyMatch(Objects::nonNull);
    }
}
