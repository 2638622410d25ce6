package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.crier.model.InvalidInput;

/**
 * Messages that a person wrote, as they stood when they were handed over. Unlike a {@link Copy}, nothing that the writer
 * edits or deletes afterwards changes them.
 *
 * @param headings each stands at the top of what that chat gets
 * @param silent it arrives without a sound
 */
public record Series(List<Part> parts, List<Heading> headings, boolean silent) {
    /** A text in Telegram HTML, or one file, or an album. */
    public record Part(String text, List<File> files) {
        public static final int MOST_FILES = 10;

        public Part {
            text = Objects.requireNonNullElse(text, "");
            files.forEach(file -> InvalidInput.required(file, "each of a part's files"));
            InvalidInput.unless(text.isBlank() != files.isEmpty(), "a part of a series needs either text or files");
            InvalidInput.unless(files.size() <= MOST_FILES, "a part of a series has at most 10 files");
        }
    }

    /**
     * @param fileId Telegram's id of a file that the bot has seen
     * @param caption Telegram HTML
     */
    public record File(Kind kind, String fileId, String caption) {
        public File {
            InvalidInput.required(kind, "a file's kind");
            InvalidInput.required(fileId, "a file's fileId");
            caption = Objects.requireNonNullElse(caption, "");
        }

        public File captioned(String html) {
            return new File(kind, fileId, html);
        }
    }

    public enum Kind {
        @JsonProperty("photo")
        PHOTO,
        @JsonProperty("video")
        VIDEO,
        @JsonProperty("document")
        DOCUMENT,
        @JsonProperty("audio")
        AUDIO,
        @JsonProperty("voice")
        VOICE
    }

    /** @param text Telegram HTML */
    public record Heading(long chatId, String text) {
        public Heading {
            InvalidInput.required(text, "a heading's text");
        }
    }

    public Series {
        parts.forEach(part -> InvalidInput.required(part, "each of series.parts"));
        headings.forEach(heading -> InvalidInput.required(heading, "each of series.headings"));
    }

    public Series withoutHeadings() {
        return new Series(parts, List.of(), silent);
    }
}
