package org.crier.formatter.outcomes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;

/** Reads outcomes for students who were taken out of their notice earlier, by putting each part of the list back into the text. */
public final class StoredListReader {
    private static final Pattern INTRODUCES = Pattern.compile("(?i)\\b(?:following|below|these|list)\\b|:$");

    private StoredListReader() {}

    /** @param edited the notice's text, or that text after an edit, in which each part keeps its place */
    public static List<Student> read(NoticeReading reading, String title, List<NoticeLine> edited) {
        List<StudentLists.Part> parts = reading.students().stream()
                .collect(Collectors.groupingBy(StoredListReader::caption, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(part -> new StudentLists.Part(
                        afterEdit(place(part.getKey(), reading.body()), reading.body(), edited),
                        part.getKey(),
                        part.getValue()))
                .toList();
        NoticeOutline outline = NoticeOutline.of(title, new StudentLists(parts, edited));
        return ListNews.students(
                outline.students(),
                PlainNewsReader.read(
                        outline, reading.facts().company(), reading.facts().role()));
    }

    private static String caption(Student student) {
        return student.columns().stream()
                .filter(cell -> cell.label().equals(StudentLists.CAPTION))
                .map(Detail::value)
                .reduce((first, last) -> last)
                .orElse("");
    }

    /** Where the list stood: below its caption, or below the last line that announces one. */
    private static int place(String caption, List<NoticeLine> prose) {
        return IntStream.range(0, prose.size())
                .filter(at -> caption.isEmpty()
                        ? INTRODUCES.matcher(prose.get(at).text()).find()
                        : prose.get(at).text().startsWith(caption.replace("…", "")))
                .map(at -> at + 1)
                .max()
                .orElse(prose.size());
    }

    /** The list stays below the line that is most like the one above it before, and of equals below the nearest. */
    private static int afterEdit(int place, List<NoticeLine> before, List<NoticeLine> after) {
        List<String> above =
                place == 0 ? List.of() : WordMatcher.of(before.get(place - 1).text());
        Comparator<Integer> nearest = Comparator.comparing(at -> -Math.abs(at - place));
        return place == 0 || before.size() == after.size()
                ? Math.min(place, after.size())
                : IntStream.rangeClosed(1, after.size())
                        .boxed()
                        .max(Comparator.<Integer>comparingDouble(at -> WordMatcher.overlap(
                                        above, WordMatcher.of(after.get(at - 1).text())))
                                .thenComparing(nearest))
                        .orElse(0);
    }
}
