package org.crier.gateway.bot;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what was meant by a word that was typed with a slip. */
public final class Slips {
    private Slips() {}

    /** The nearest of these, where one is near enough: one slip from four letters on, and two from eight. */
    public static Optional<String> meant(String typed, Collection<String> known) {
        int allowed = typed.length() < 4 ? 0 : typed.length() < 8 ? 1 : 2;
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= allowed && between(typed, word) <= allowed)
                .min(Comparator.comparingInt(word -> between(typed, word)));
    }

    /** Two letters that have changed places are one slip. */
    private static int between(String typed, String word) {
        int slips = LevenshteinDistance.getDefaultInstance().apply(typed, word);
        for (int at = 1; at < typed.length() && slips > 1; at++) {
            String swapped =
                    typed.substring(0, at - 1) + typed.charAt(at) + typed.charAt(at - 1) + typed.substring(at + 1);
            slips = Math.min(slips, 1 + LevenshteinDistance.getDefaultInstance().apply(swapped, word));
        }
        return slips;
    }
}
