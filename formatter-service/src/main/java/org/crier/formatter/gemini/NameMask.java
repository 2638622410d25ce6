package org.crier.formatter.gemini;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.PossibleNames;
import org.crier.model.Json;

/** Puts a placeholder in the place of every phrase that may be a name, and the phrase back into the model's answer. */
final class NameMask {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[name (\\d{1,5})]");

    private final List<String> phrases = new ArrayList<>();
    private final String masked;

    NameMask(String text) {
        StringBuilder out = new StringBuilder();
        int written = 0;
        for (PossibleNames.Phrase phrase : PossibleNames.in(text)) {
            if (!phrases.contains(phrase.words())) {
                phrases.add(phrase.words());
            }
            out.append(text, written, phrase.start())
                    .append("[name ")
                    .append(phrases.indexOf(phrase.words()) + 1)
                    .append(']');
            written = phrase.end();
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
}
