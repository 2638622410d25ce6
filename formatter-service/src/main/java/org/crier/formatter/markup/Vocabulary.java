package org.crier.formatter.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that the rules know. Whatever else stands in a notice may mean anything. */
public final class Vocabulary {
    private static final Set<String> PLAIN = load("plain.txt");
    private static final Set<String> ORDINARY = load("ordinary.txt");
    private static final Set<String> OF_NOTICES = load("no-names.txt");
    private static final Pattern ORDINARY_ENDING =
            Pattern.compile("\\p{L}{4,}(?:ed|ing|tion|sion|ment|ness|ility|ally|ely|ful|ees|ory)s?");

    private Vocabulary() {}

    /** Whether the word is known not to turn good news into bad. Numbers and codes are. */
    public static boolean plain(String word) {
        return has(PLAIN, word) || word.chars().anyMatch(Character::isDigit);
    }

    /** Whether it is a word of the language, and so no name. */
    public static boolean ordinary(String word) {
        return has(PLAIN, word) || has(ORDINARY, word);
    }

    /** Whether it is a further word that notices use and that names nobody. The rules read no meaning from these. */
    public static boolean ofNotices(String word) {
        return has(OF_NOTICES, word);
    }

    /** As {@link #ordinary}, or it ends as such words do. Some names do too. */
    public static boolean looksOrdinary(String word) {
        return ordinary(word)
                || ORDINARY_ENDING.matcher(word.toLowerCase(Locale.ROOT)).matches();
    }

    private static boolean has(Set<String> words, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return words.contains(lower)
                || words.contains(lower.replaceFirst("s$", ""))
                || words.contains(lower.replaceFirst("(?<=ch|ss|sh)es$", ""));
    }

    private static Set<String> load(String name) {
        try (InputStream file = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("/vocabulary/" + name))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> WordMatcher.of(line).stream())
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
