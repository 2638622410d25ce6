package org.crier.formatter.gemini;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.Vocabulary;
import org.crier.model.Json;

/** Puts a placeholder in the place of every phrase that may be a name, and the phrase back into the model's answer. */
final class NameMask {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+(?:['’][\\p{L}\\p{M}]{2,})?");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[name (\\d{1,5})]");
    private static final Pattern WITHIN_A_NAME = Pattern.compile("[ .'’-]{1,2}(?:\\p{Lu}[ .]{1,2}){0,3}");

    private final List<String> phrases = new ArrayList<>();
    private final String masked;

    NameMask(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        Set<String> inLowerCase = words.stream()
                .map(MatchResult::group)
                .filter(word -> Character.isLowerCase(word.codePointAt(0)))
                .collect(Collectors.toSet());
        List<MatchResult> unknown = words.stream()
                .filter(word -> mayBeName(word.group(), inLowerCase))
                .toList();
        StringBuilder out = new StringBuilder();
        int written = 0;
        for (int at = 0; at < unknown.size(); at++) {
            int start = unknown.get(at).start();
            while (at + 1 < unknown.size()
                    && WITHIN_A_NAME
                            .matcher(text.substring(
                                    unknown.get(at).end(), unknown.get(at + 1).start()))
                            .matches()) {
                at++;
            }
            String phrase = text.substring(start, unknown.get(at).end());
            if (!phrases.contains(phrase)) {
                phrases.add(phrase);
            }
            out.append(text, written, start)
                    .append("[name ")
                    .append(phrases.indexOf(phrase) + 1)
                    .append(']');
            written = unknown.get(at).end();
        }
        masked = out.append(text.substring(written)).toString();
    }

    String masked() {
        return masked;
    }

    /** A phrase has only letters, spaces and marks that JSON takes as they are. */
    GeminiExtraction restored(GeminiExtraction answer) {
        return Json.read(
                PLACEHOLDER.matcher(Json.text(answer)).replaceAll(placeholder -> {
                    int number = Integer.parseInt(placeholder.group(1));
                    return Matcher.quoteReplacement(
                            number >= 1 && number <= phrases.size() ? phrases.get(number - 1) : placeholder.group());
                }),
                GeminiExtraction.class);
    }

    /** A word is a name unless something shows that it is not. In a script without capitals, nothing does. */
    private static boolean mayBeName(String word, Set<String> inLowerCase) {
        if (word.length() == 1
                || Character.isLowerCase(word.codePointAt(0))
                || Vocabulary.ordinary(word)
                || Vocabulary.ofNotices(word)) {
            return false;
        }
        return !inLowerCase.contains(word.toLowerCase(Locale.ROOT));
    }
}
