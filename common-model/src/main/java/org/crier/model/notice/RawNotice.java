package org.crier.model.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code raw-notices}. The title is plain text and the content is HTML.
 *
 * @param category a hint; one that Crier does not know is ignored
 * @param silent stored, but not sent
 * @param writtenAt from when words such as "tomorrow" count, where that is before {@code publishedAt}
 * @param sendAt it is kept, unread and unseen, until then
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
        boolean silent,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RawFile> files,
        @Nullable Instant writtenAt,
        @Nullable Instant sendAt,
        @Nullable Correction correction) {
    public static final int MAX_CONTENT_BYTES = 512 * 1024;
    public static final int MAX_TITLE_LENGTH = 1000;
    public static final int MAX_NAME_LENGTH = 500;

    public static final int MOST_FILES = 20;

    public static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    public RawNotice {
        InvalidInput.unless(
                sendAt == null || (sendAt.isAfter(Instant.EPOCH) && sendAt.isBefore(LATEST)),
                "sendAt must be a time between 1970 and 2200");
        category = correction == null || correction.category() == null
                ? category
                : correction.category().wireName();
        limit(InvalidInput.required(id, "id"), "id", MAX_NAME_LENGTH);
        limit(InvalidInput.required(source, "source"), "source", MAX_NAME_LENGTH);
        limit(InvalidInput.required(title, "title"), "title", MAX_TITLE_LENGTH);
        limit(author, "author", MAX_NAME_LENGTH);
        content = Objects.requireNonNullElse(content, "");
        InvalidInput.unless(content.getBytes(UTF_8).length <= MAX_CONTENT_BYTES, "content is larger than 512 KB");
        files.forEach(file -> InvalidInput.required(file, "each of files"));
        InvalidInput.unless(files.size() <= MOST_FILES, "a notice has at most 20 files");
    }

    public RawNotice(
            String id,
            String source,
            String title,
            String content,
            @Nullable String author,
            @Nullable Instant publishedAt,
            @Nullable Instant updatedAt,
            @Nullable String category,
            boolean silent) {
        this(id, source, title, content, author, publishedAt, updatedAt, category, silent, List.of(), null);
    }

    public RawNotice(
            String id,
            String source,
            String title,
            String content,
            @Nullable String author,
            @Nullable Instant publishedAt,
            @Nullable Instant updatedAt,
            @Nullable String category,
            boolean silent,
            List<RawFile> files,
            @Nullable Instant writtenAt) {
        this(
                id,
                source,
                title,
                content,
                author,
                publishedAt,
                updatedAt,
                category,
                silent,
                files,
                writtenAt,
                null,
                null);
    }

    /** As it goes out once {@code sendAt} has come. It is published then, and the newest version then. */
    public RawNotice due() {
        return sendAt == null
                ? this
                : new RawNotice(
                        id,
                        source,
                        title,
                        content,
                        author,
                        publishedAt == null || publishedAt.isBefore(sendAt) ? sendAt : publishedAt,
                        updatedAt == null || updatedAt.isAfter(sendAt) ? updatedAt : sendAt,
                        category,
                        silent,
                        files,
                        writtenAt,
                        null,
                        correction);
    }

    public RawNotice with(String otherContent, List<RawFile> otherFiles) {
        return new RawNotice(
                id,
                source,
                title,
                otherContent,
                author,
                publishedAt,
                updatedAt,
                category,
                silent,
                otherFiles,
                writtenAt,
                sendAt,
                correction);
    }

    /** Names the notice: its id in {@code Notices}, and the id that follows it through the logs. */
    public String key() {
        return Ids.of(source, id);
    }

    /** Names this wording of the notice. */
    public String version() {
        String wording = files.isEmpty()
                ? Ids.of(title, content)
                : Ids.of(
                        title,
                        content,
                        Json.text(files.stream()
                                .map(RawFile::withoutContent)
                                .map(RawFile::asNamedInAVersion)
                                .toList()));
        return correction == null ? wording : Ids.of(wording, Json.text(correction));
    }

    private static void limit(@Nullable String value, String field, int length) {
        InvalidInput.unlessWithin(length, value, field + " is longer than " + length + " characters");
    }
}
