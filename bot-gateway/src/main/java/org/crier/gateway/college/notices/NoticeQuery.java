package org.crier.gateway.college.notices;

import java.util.List;
import java.util.regex.Pattern;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/**
 * Which notices are wanted.
 *
 * @param words each must begin a word of the notice, in any case; empty for all notices
 * @param company in any spelling that {@link Companies} knows, or a part of the name
 */
public record NoticeQuery(
        String words, @Nullable Category category, @Nullable String company) {
    public static final int MOST_WORDS = 8;
    public static final int LONGEST = 200;
    public static final NoticeQuery ALL = of("");

    public NoticeQuery {
        InvalidInput.unless(
                words.codePoints().count() <= LONGEST, "A search takes at most " + LONGEST + " characters.");
        InvalidInput.unless(
                company == null || company.codePoints().count() <= LONGEST,
                "A company's name has at most " + LONGEST + " characters.");
        InvalidInput.unless(split(words).size() <= MOST_WORDS, "A search takes at most " + MOST_WORDS + " words.");
        words = words.strip();
        company = company == null || company.isBlank() ? null : company.strip();
    }

    public static NoticeQuery of(String words) {
        return new NoticeQuery(words, null, null);
    }

    public List<String> terms() {
        return split(words);
    }

    private static List<String> split(String words) {
        return Pattern.compile("[\\p{Z}\\p{Cntrl},\"“”]+")
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
