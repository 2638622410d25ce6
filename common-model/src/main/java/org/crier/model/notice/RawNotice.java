package org.crier.model.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code raw-notices}. The title is plain text and the content is HTML.
 *
 * @param category a hint; one that Crier does not know is ignored
 * @param silent stored, but not sent
 */
public record RawNotice(
        String id,
        String source,
        String title,
        String content,
        @Nullable String author,
        @Nullable Instant publishedAt,
        @Nullable Instant updatedAt,
        @Nullable String category,
        boolean silent) {
    public static final int MAX_CONTENT_BYTES = 512 * 1024;
    public static final int MAX_TITLE_LENGTH = 1000;
    public static final int MAX_NAME_LENGTH = 500;

    public RawNotice {
        limit(InvalidInput.required(id, "id"), "id", MAX_NAME_LENGTH);
        limit(InvalidInput.required(source, "source"), "source", MAX_NAME_LENGTH);
        limit(InvalidInput.required(title, "title"), "title", MAX_TITLE_LENGTH);
        limit(author, "author", MAX_NAME_LENGTH);
        content = Objects.requireNonNullElse(content, "");
        InvalidInput.unless(content.getBytes(UTF_8).length <= MAX_CONTENT_BYTES, "content is larger than 512 KB");
    }

    /** Names the notice: its id in {@code Notices}, and the id that follows it through the logs. */
    public String key() {
        return Ids.of(source, id);
    }

    /** Names this wording of the notice. */
    public String version() {
        return Ids.of(title, content);
    }

    private static void limit(@Nullable String value, String field, int length) {
        InvalidInput.unless(
                value == null || value.length() <= length, field + " is longer than " + length + " characters");
    }
}
