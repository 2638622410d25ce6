package org.crier.runtime.store;

import com.mongodb.client.model.Filters;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.model.notice.Notice;

/**
 * The beginnings of a notice's words, stored with it under an index. They only narrow a search: the texts that the
 * reader may see still decide it.
 */
public final class NoticeWords {
    public static final String FIELD = "words";

    /** True once a notice has its words. Unlike those, it can be counted from an index. */
    public static final String PRESENT = "hasWords";

    /** Short enough that the thousands of numbers on a list come to a few entries. */
    private static final int LETTERS = 5;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

    private NoticeWords() {}

    /** The fields that are stored beside the notice's own. */
    public static Document fieldsOf(Notice notice) {
        List<String> words = Stream.of(
                        Stream.of(notice.headline(), notice.title()),
                        Stream.of(notice.fullText(), notice.publicText())
                                .filter(Objects::nonNull)
                                .map(html -> TAG.matcher(html).replaceAll(" ")),
                        notice.students().stream().flatMap(student -> Stream.of(student.name(), student.enrollment())))
                .flatMap(texts -> texts)
                .filter(Objects::nonNull)
                .flatMap(NoticeWords::words)
                .map(NoticeWords::beginning)
                .distinct()
                .toList();
        return new Document(FIELD, words).append(PRESENT, true);
    }

    /** Holds for every notice in which each term begins a word; empty if the terms have no letter or digit. */
    public static Optional<Bson> narrowing(List<String> terms) {
        return terms.stream()
                .flatMap(NoticeWords::words)
                .max(Comparator.comparing(String::length))
                .map(word -> Filters.regex(FIELD, "^" + Pattern.quote(beginning(word))));
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    /** Letter by letter, as a pattern that ignores case compares them. */
    private static String beginning(String word) {
        return word.codePoints()
                .limit(LETTERS)
                .map(letter -> Character.toLowerCase(Character.toUpperCase(letter)))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
