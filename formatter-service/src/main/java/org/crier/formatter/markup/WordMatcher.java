package org.crier.formatter.markup;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares wording without regard to case, punctuation or slips of the keyboard. */
public final class WordMatcher {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*[+#]*");

    private WordMatcher() {}

    public static List<String> of(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    public static String key(@Nullable String text) {
        return text == null ? "" : String.join(" ", of(text));
    }

    /** Whether the text has these words, whole and in a row. */
    public static boolean contain(String text, String words) {
        String wanted = key(words);
        return !wanted.isEmpty() && (" " + key(text) + " ").contains(" " + wanted + " ");
    }

    /** The share of their words that two texts have in common, from 0 to 1. */
    public static double overlap(Collection<String> some, Collection<String> others) {
        Set<String> first = new HashSet<>(some);
        Set<String> second = new HashSet<>(others);
        int all = first.size() + second.size();
        first.retainAll(second);
        return all == 0 ? 1 : 2.0 * first.size() / all;
    }

    /** Equal but for one typing error: a letter added, lost, mistaken, or swapped with its neighbour. Digits must agree. */
    public static boolean alike(String one, String other, int shortest) {
        if (one.equals(other)) {
            return true;
        }
        if (Math.max(one.length(), other.length()) < shortest
                || (one + other).chars().anyMatch(Character::isDigit)) {
            return false;
        }
        return new org.apache.commons.text.similarity.DamerauLevenshteinDistance(1).apply(one, other) >= 0;
    }
}
