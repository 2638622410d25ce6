package org.crier.model.notice;

import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A file that comes with a {@link RawNotice}. It has exactly one of {@code content}, {@code id} and {@code missing}.
 *
 * @param content its bytes in Base64
 * @param id of a file that Crier has stored
 * @param missing why it could not be passed on
 */
public record RawFile(
        String name,
        @Nullable String content,
        @Nullable String id,
        @Nullable String missing) {
    public static final int MAX_BYTES = 10 * 1024 * 1024;
    public static final int MAX_NAME_LENGTH = 150;

    public RawFile {
        InvalidInput.unless(
                InvalidInput.required(name, "a file's name").length() <= MAX_NAME_LENGTH,
                "a file's name is longer than 150 characters");
        InvalidInput.unless(
                Stream.of(content, id, missing).filter(Objects::nonNull).count() == 1,
                "a file needs exactly one of content, id and missing");
        InvalidInput.unless(id == null || id.matches("[0-9a-f]{32}"), "a file's id is not one that Crier gave");
        InvalidInput.unless(
                missing == null || missing.length() <= MAX_NAME_LENGTH,
                "a file's missing is longer than 150 characters");
        InvalidInput.unless(
                content == null || content.chars().allMatch(RawFile::inBase64), "a file's content is not Base64");
        InvalidInput.unless(content == null || decoded(content).length <= MAX_BYTES, "a file is larger than 10 MB");
    }

    public static RawFile of(String name, byte[] bytes) {
        return new RawFile(name, Base64.getEncoder().encodeToString(bytes), null, null);
    }

    public static RawFile stored(String name, String id) {
        return new RawFile(name, null, id, null);
    }

    public static RawFile missing(String name, String reason) {
        return new RawFile(name, null, null, reason);
    }

    /** The same bytes have the same id, so that they are stored once. */
    public static String idOf(byte[] bytes) {
        return Ids.sha256(bytes).substring(0, 32);
    }

    /** Empty unless the record carries them itself. */
    public Optional<byte[]> bytes() {
        return Optional.ofNullable(content).map(RawFile::decoded);
    }

    /** The same file by its id. */
    public RawFile withoutContent() {
        return bytes().map(bytes -> stored(name, idOf(bytes))).orElse(this);
    }

    private static boolean inBase64(int c) {
        return c < 128 && (Character.isLetterOrDigit(c) || "+/=\r\n".indexOf(c) >= 0);
    }

    private static byte[] decoded(String content) {
        try {
            return Base64.getMimeDecoder().decode(content);
        } catch (IllegalArgumentException e) {
            throw new InvalidInput("a file's content is not Base64");
        }
    }
}
