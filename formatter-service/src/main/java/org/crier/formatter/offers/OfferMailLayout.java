package org.crier.formatter.offers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Student;

/**
 * An offer mail's students, and the prose around them in its order, since a heading applies to the rows below it.
 *
 * @param prose one entry for each line of the mail; empty for a row of a list
 */
record OfferMailLayout(List<String> prose, List<Row> rows) {
    record Row(Student student, int line) {}

    static OfferMailLayout of(String title, List<NoticeLine> content, List<Student> students) {
        List<NoticeLine> lines = content.isEmpty() ? List.of(NoticeLine.of("")) : content;
        StudentLists lists = StudentLists.of(title, lines, false);
        Set<String> kept = lists.prose().stream().map(OfferMailLayout::text).collect(Collectors.toSet());
        List<String> texts = lines.stream().map(OfferMailLayout::text).toList();
        List<String> prose = new ArrayList<>(texts);
        List<Row> rows = new ArrayList<>();
        int line = 0;

        for (Student student : students) {
            line = lineOf(student, texts, line);
            String text = texts.get(line);
            if (!kept.contains(text)) {
                String introduction = text.substring(0, text.indexOf(": ") + 1);
                prose.set(line, kept.contains(introduction) ? introduction : "");
            }
            rows.add(new Row(student, line));
        }
        return new OfferMailLayout(prose, rows);
    }

    String text() {
        return prose.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static int lineOf(Student student, List<String> texts, int from) {
        String sought = Objects.requireNonNullElse(student.enrollment(), student.name());
        return IntStream.range(from, texts.size())
                .filter(line -> WordMatcher.key(texts.get(line)).contains(WordMatcher.key(sought)))
                .findFirst()
                .orElse(from);
    }

    /** A table of two columns holds labels and their values. */
    private static String text(NoticeLine line) {
        return line.cells().size() == 2
                ? line.text().replaceFirst(":? · ", ": ")
                : line.text().replace(" · ", " | ");
    }
}
