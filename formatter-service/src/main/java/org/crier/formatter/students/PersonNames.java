package org.crier.formatter.students;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Tells words that may be a person's name, in any case and any script, from those of notices. */
final class PersonNames {
    /** A serial, or a short number with its label, may come first. A row of dots ends the words. */
    private static final Pattern OPENING = Pattern.compile(
            "[^\\p{L}\\d]*(?:(?:(?:(?i:roll|room|seat)(?i: no)?\\.? )?\\d{1,4}[ .)|,:]|[a-z]\\)|[ivx]{1,4}[.)] )[^\\p{L}\\d]*)?(\\p{L}(?:[\\p{L}\\p{M}'’ ]|\\.(?!\\.))*+(?:-\\p{L}++)?)");

    private static final Pattern OF_STAFF = Pattern.compile("(?i)\\W*(?:dr|prof|डॉ|प्रो)[. ].*");
    private static final int MOST_WORDS = 10;

    private PersonNames() {}

    /** The words that it begins with, after any serial number, up to the first number, sign or word of a result. */
    static String openingWords(String text) {
        Matcher letters = OPENING.matcher(text);
        return letters.lookingAt() ? CellClassifier.RESULT.split(letters.group(1) + " ", 2)[0].strip() : "";
    }

    /** Those words, if they may be a name. */
    static String opening(String text) {
        String name = OF_STAFF.matcher(text).matches() ? "" : openingWords(text);
        List<String> words = longWords(name);
        long known = words.stream()
                .filter(word -> Vocabulary.ordinary(word) || Vocabulary.ofNotices(word))
                .count();
        // One word in three may be ordinary, as in "Rose Mary Thomas".
        return !words.isEmpty()
                        && WordMatcher.of(name).size() <= MOST_WORDS
                        && known * 3 <= words.size()
                        && !CellClassifier.excludesName(name)
                ? name
                : "";
    }

    static boolean opens(String text) {
        return !longWords(opening(text)).stream().allMatch(Vocabulary::looksOrdinary);
    }

    /** A single unknown word is as likely a place or a subject. */
    static boolean opensInFull(String text) {
        return opens(text) && WordMatcher.of(opening(text)).size() > 1;
    }

    private static List<String> longWords(String name) {
        return WordMatcher.of(name).stream()
                .filter(word -> word.length() > 2 && !word.matches("mrs|shri|smt|kum"))
                .toList();
    }
}
