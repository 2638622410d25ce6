package org.crier.gateway.http.api;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** A search in a list that is held in memory: every word must occur in one of an entry's texts, in any case. */
public record SearchWords(List<String> all) {
    public static SearchWords of(@Nullable String typed) {
        String text = Objects.toString(typed, "");
        InvalidInput.unless(
                text.length() <= NoticeQuery.LONGEST, "A search takes at most " + NoticeQuery.LONGEST + " characters.");
        return new SearchWords(List.of(folded(text).strip().split("\\s+")));
    }

    public boolean foundIn(@Nullable Object... texts) {
        String whole =
                folded(Stream.of(texts).map(text -> Objects.toString(text, "")).collect(Collectors.joining(" ")));
        return all.stream().allMatch(whole::contains);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{InCombiningDiacriticalMarks}", "")
                .toLowerCase(Locale.ROOT);
    }
}
