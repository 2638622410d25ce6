package org.crier.formatter.revisions;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Tells a correction of wording from a change of meaning. It errs towards the second, which costs a message but hides nothing. */
final class WordingComparator {
    private static final Set<String> EMPTY_WORDS =
            Set.of("an", "the", "please", "pls", "kindly", "is", "are", "be", "of", "that", "hereby", "dear");

    /** What a re-post says about itself. */
    private static final Set<String> OF_REPOSTS = Set.of(
            "revised", "updated", "update", "new", "extended", "rescheduled", "changed", "reminder", "fwd", "re");

    /** One letter apart from another word that matters. */
    private static final Set<String> TELLING = Set.of(
            "now", "not", "note", "none", "nine", "five", "fine", "june", "july", "late", "last", "fast", "hired",
            "fired", "paid", "test", "rest", "west", "east", "hall", "mall");

    private WordingComparator() {}

    static boolean same(String one, String other) {
        return pairwise(meaningful(one, Set.of()), meaningful(other, Set.of()));
    }

    /** As {@link #same}, for texts whose facts are known to differ. */
    static boolean sameBesideFacts(String one, String other) {
        return pairwise(meaningful(one, OF_REPOSTS), meaningful(other, OF_REPOSTS));
    }

    private static boolean pairwise(List<String> some, List<String> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(at -> corrected(some.get(at), others.get(at)));
    }

    private static boolean corrected(String one, String other) {
        boolean english = (one + other).matches("[a-z]+");
        // One letter for another makes a new word, as in "BTech" and "MTech", unless it turns no word into a known one.
        boolean slip = one.length() != other.length()
                ? one.charAt(0) == other.charAt(0)
                : one.chars().sum() == other.chars().sum();
        boolean mended = Vocabulary.ordinary(other) && !Vocabulary.ordinary(one) && one.charAt(0) == other.charAt(0);
        return one.equals(other)
                || (english
                        && (slip || mended)
                        && WordMatcher.alike(one, other, 4)
                        && !(TELLING.contains(one) && TELLING.contains(other)));
    }

    private static List<String> meaningful(String words, Set<String> ignored) {
        return WordMatcher.of(words).stream()
                .filter(word -> !EMPTY_WORDS.contains(word) && !ignored.contains(word))
                .toList();
    }
}
