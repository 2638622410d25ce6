package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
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
 * @param sharing null where its publisher vouches for it, so that it is shared though Crier cannot read it
 */
public record RawFile(
        String name,
        @Nullable String content,
        @Nullable String id,
        @Nullable String missing,
        @Nullable Sharing sharing) {
    /** Narrows who gets a file. Whatever this says, one that is read and is about people is not handed out unasked. */
    public enum Sharing {
        /** If Crier cannot read it whole, the office is asked. */
        ASK,
        /** Only admins get it, and nobody is asked. */
        PRIVATE;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final int MAX_BYTES = 10 * 1024 * 1024;
    public static final int MAX_NAME_LENGTH = 150;

    public RawFile {
        InvalidInput.unlessWithin(
                MAX_NAME_LENGTH,
                InvalidInput.required(name, "a file's name"),
                "a file's name is longer than 150 characters");
        InvalidInput.unless(
                Stream.of(content, id, missing).filter(Objects::nonNull).count() == 1,
                "a file needs exactly one of content, id and missing");
        InvalidInput.unless(id == null || id.matches("[0-9a-f]{32}"), "a file's id is not one that Crier gave");
        InvalidInput.unlessWithin(MAX_NAME_LENGTH, missing, "a file's missing is longer than 150 characters");
        InvalidInput.unless(
                content == null || Base64Text.decodedSize(content) <= MAX_BYTES, "a file is larger than 10 MB");
    }

    public RawFile(String name, @Nullable String content, @Nullable String id, @Nullable String missing) {
        this(name, content, id, missing, null);
    }

    /** Takes {@code "private": true} for {@link Sharing#PRIVATE}, since passing over that slip would publish the file. */
    @JsonCreator
    static RawFile fromJson(
            @JsonProperty("name") String name,
            @JsonProperty("content") @Nullable String content,
            @JsonProperty("id") @Nullable String id,
            @JsonProperty("missing") @Nullable String missing,
            @JsonProperty("sharing") @Nullable Sharing sharing,
            @JsonProperty("private") boolean marked) {
        return new RawFile(name, content, id, missing, marked ? Sharing.PRIVATE : sharing);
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
        return Optional.ofNullable(content).map(Base64Text::decode);
    }

    /** The same file by its id. */
    public RawFile withoutContent() {
        return bytes().map(bytes -> new RawFile(name, null, idOf(bytes), null, sharing))
                .orElse(this);
    }

    /** Whether anybody vouches for a file is no part of a notice's wording, so a mail has the version that it always had. */
    RawFile asNamedInAVersion() {
        return sharing == Sharing.ASK ? new RawFile(name, content, id, missing) : this;
    }

    /** The same files, for none of which anybody vouches. */
    public static List<RawFile> unvouched(List<RawFile> files) {
        return files.stream()
                .map(file -> new RawFile(file.name, file.content, file.id, file.missing, Sharing.ASK))
                .toList();
    }
}
