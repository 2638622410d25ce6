package org.crier.sandbox.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crier.sandbox.wire.Refusal;

/** Text as the reader sees it, with its formatting beside it. */
public record RichText(String text, List<Entity> entities) {
    private static final int MOST_BYTES = 32_768;
    private static final int MOST_ENTITIES = 100;
    private static final int MOST_LINK_CHARACTERS = 9_500;

    public static RichText plain(String text) {
        return new RichText(text, List.of());
    }

    /** Reads a text or caption as Telegram does, which drops formatting past the hundredth entity without a word. */
    public static RichText read(String source, String parseMode) {
        Refusal.unless(UTF_8.newEncoder().canEncode(source), "strings must be encoded in UTF-8");
        Refusal.unless(source.getBytes(UTF_8).length <= MOST_BYTES, "text is too long");
        Refusal.unless(parseMode.isEmpty() || parseMode.equalsIgnoreCase("HTML"), "unsupported parse_mode");
        RichText read = parseMode.isEmpty() ? plain(source) : new HtmlReader(source).read();
        List<Entity> kept = read.entities.stream()
                .sorted(Comparator.comparingInt(Entity::offset).thenComparingInt(entity -> -entity.length()))
                .limit(MOST_ENTITIES)
                .toList();
        int linkCharacters = kept.stream()
                .map(Entity::url)
                .filter(Objects::nonNull)
                .mapToInt(String::length)
                .sum();
        Refusal.unless(linkCharacters <= MOST_LINK_CHARACTERS, "ENTITIES_TOO_LONG");
        return new RichText(read.text, kept);
    }

    public int codePoints() {
        return text.codePointCount(0, text.length());
    }
}
