package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;

/** Whether a text has only plain words and names. An unknown word is a name only where a name must stand. */
final class PlainWording {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|[,;:()|]|\\s[-–—]\\s");
    private static final Pattern BEFORE_A_NAME =
            Pattern.compile("(?i)by|at|from|with|of|for|in|as|the|an?|to|their|our|its");
    private static final Pattern AFTER_A_NAME =
            Pattern.compile("(?i)" + Wording.ROUND + "|" + Wording.JOB + "|hall|lab|block|room|campus|ltd|pvt");
    private static final int LONGEST_NAME = 5;

    private PlainWording() {}

    /** @param understood further words, in lower case, that the caller has accounted for */
    static boolean covers(String text, List<String> understood) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        Predicate<String> known = word -> !Character.isLetter(word.charAt(0))
                || Vocabulary.plain(word)
                || understood.contains(word.toLowerCase(Locale.ROOT));
        boolean capitalsTell =
                words.stream().anyMatch(word -> word.length() > 3 && Character.isLowerCase(word.charAt(0)));
        for (int start = 0; start < words.size(); start++) {
            int end = start;
            while (end < words.size() && !known.test(words.get(end))) {
                end++;
            }
            if (end > start && !name(words, start, end, capitalsTell)) {
                return false;
            }
            start = end;
        }
        return true;
    }

    private static boolean name(List<String> words, int start, int end, boolean capitalsTell) {
        List<String> unknown = words.subList(start, end);
        if (unknown.size() > LONGEST_NAME
                || unknown.stream().anyMatch(word -> Vocabulary.ordinary(word) || !word.matches("\\p{IsLatin}+"))) {
            return false;
        }
        boolean capitalised = unknown.stream().allMatch(word -> Character.isUpperCase(word.charAt(0)));
        String before = start == 0 ? "" : words.get(start - 1);
        String after = end == words.size() ? "" : words.get(end);
        boolean introduced = BEFORE_A_NAME.matcher(before).matches();
        if (AFTER_A_NAME.matcher(after).matches()
                && unknown.stream().noneMatch(word -> word.matches("(?i).*(?:ed|ial|ary)"))) {
            return introduced || (capitalised && capitalsTell && start > 0);
        }
        return capitalised
                && (introduced
                        ? capitalsTell || before.matches("(?i)by|at|from")
                        : after.matches("has|have") && start == 0);
    }
}
