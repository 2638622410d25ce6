package org.crier.formatter.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the phrases that may name a person. A word may, unless something shows that it does not. */
public final class PossibleNames {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+(?:['’][\\p{L}\\p{M}]{2,})?");
    private static final Pattern WITHIN_A_NAME = Pattern.compile("[ .'’-]{1,2}(?:\\p{Lu}[ .]{1,2}){0,3}");

    public record Phrase(int start, int end, String words) {}

    private PossibleNames() {}

    /** In their order. In a script without capitals, every word is part of one. */
    public static List<Phrase> in(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        Set<String> inLowerCase = words.stream()
                .map(MatchResult::group)
                .filter(word -> Character.isLowerCase(word.codePointAt(0)))
                .collect(Collectors.toSet());
        List<MatchResult> unknown = words.stream()
                .filter(word -> mayBeName(word.group(), inLowerCase))
                .toList();
        List<Phrase> phrases = new ArrayList<>();
        for (int at = 0; at < unknown.size(); at++) {
            int start = unknown.get(at).start();
            while (at + 1 < unknown.size()
                    && WITHIN_A_NAME
                            .matcher(text.substring(
                                    unknown.get(at).end(), unknown.get(at + 1).start()))
                            .matches()) {
                at++;
            }
            phrases.add(new Phrase(
                    start,
                    unknown.get(at).end(),
                    text.substring(start, unknown.get(at).end())));
        }
        return phrases;
    }

    private static boolean mayBeName(String word, Set<String> inLowerCase) {
        return word.length() > 1
                && !Character.isLowerCase(word.codePointAt(0))
                && !Vocabulary.ordinary(word)
                && !Vocabulary.ofNotices(word)
                && !inLowerCase.contains(word.toLowerCase(Locale.ROOT));
    }
}
