package org.crier.gateway.school.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.crier.model.InvalidInput;

/** How names are compared. */
public final class NameMatcher {
    public static final int LONGEST = 100;

    private static final Pattern IGNORED = Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{Cf}'’‘ʼ`]");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+]+");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    /** Letters whose stroke or ligature Unicode does not take apart. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ı", "i", "ß", "ss", "æ", "ae", "œ", "oe", "ς", "σ");

    private NameMatcher() {}

    /** The same whatever the case, accents and punctuation. A name of symbols alone is its own key. */
    public static String key(String name) {
        String letters = IGNORED.matcher(Normalizer.normalize(name.replace("´", ""), Normalizer.Form.NFKD)
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            letters = letters.replace(letter.getKey(), letter.getValue());
        }
        String key = GAP.matcher(letters).replaceAll(" ").strip();
        return key.isEmpty() ? name.strip() : key;
    }

    /** As it is stored and shown: on one line, with single spaces. */
    public static String tidy(String name) {
        String tidy = SPACE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
        InvalidInput.unless(
                tidy.codePointCount(0, tidy.length()) <= LONGEST, "a name is longer than " + LONGEST + " characters");
        return tidy;
    }

    /** {@code Hart, Bo} is {@code Bo Hart}. */
    public static String inOrder(String name) {
        String[] parts = name.split(" ?, ?", -1);
        return parts.length == 2 && !parts[1].matches("(?i)|[js]r\\.?|i{2,3}|iv") ? parts[1] + " " + parts[0] : name;
    }

    /** The key of a person's name, whether or not the surname was written first. */
    public static String personKey(String name) {
        return key(inOrder(name));
    }

    /** The words of a person's key, without a title such as Mr or Dr. There is at least one. */
    public static List<String> wordsAfterTitle(String name) {
        return List.of(
                personKey(name).replaceFirst("^(?:mr|mrs|ms|miss|dr) (?=.)", "").split(" ", -1));
    }

    /** Whether every word of one key is a word of the other. */
    public static boolean within(String part, String whole) {
        return words(whole).containsAll(words(part));
    }

    /** Whether a typed key could be meant for this one: a part of it, more than it, or a slip of the finger. */
    public static boolean close(String typed, String key) {
        return within(key, typed)
                || alike(typed.replace(" ", ""), key.replace(" ", ""))
                || words(typed).stream()
                        .allMatch(word ->
                                words(key).stream().anyMatch(other -> other.startsWith(word) || alike(word, other)));
    }

    /** Equal but for a slip: one letter in a short word, two in a long one. */
    public static boolean alike(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int slips = shorter < 3 ? 0 : shorter < 6 ? 1 : 2;
        return new LevenshteinDistance(slips).apply(one, other) >= 0;
    }

    private static List<String> words(String key) {
        return List.of(key.split(" ", -1));
    }
}
