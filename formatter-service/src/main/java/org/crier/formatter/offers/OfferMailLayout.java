package org.crier.formatter.offers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.StudentLists;
import org.crier.model.notice.Student;

/**
 * An offer mail's students, and the prose around them in its order, since a heading applies to the rows below it.
 *
 * @param prose one entry for each line of the mail; empty for a row of a list
 */
record OfferMailLayout(List<String> prose, List<Row> rows) {
    private static final Pattern IN_PROSE = Pattern.compile(
            "(?!Congrat|Dear|Mr\\b|Ms\\b)(\\p{Lu}[\\p{L}.'’]+(?: \\p{Lu}[\\p{L}.'’]*){0,3}),? \\((?i:(?:enroll?ment|roll)(?: no| number)?[.: ]*)?((?=\\w*\\d{5})\\w{6,14})[),]");

    /** @param heading the nearest prose above it */
    record Row(Student student, int line, String heading) {}

    static OfferMailLayout of(String title, String html) {
        List<NoticeLine> lines = HtmlReader.read(html);
        StudentLists lists = StudentLists.of(title, lines, false);
        Set<String> kept = lists.prose().stream().map(OfferMailLayout::text).collect(Collectors.toSet());
        List<String> texts = lines.stream().map(OfferMailLayout::text).toList();
        List<String> prose = new ArrayList<>(texts);
        List<Row> rows = new ArrayList<>();
        int line = 0;
        String heading = "";
        for (Student student : lists.students().isEmpty() ? inProse(texts) : lists.students()) {
            int from = line;
            line = lineOf(student, texts, from);
            String text = texts.get(line);
            if (!kept.contains(text)) {
                String introduction = text.substring(0, text.indexOf(": ") + 1);
                prose.set(line, kept.contains(introduction) ? introduction : "");
            }
            heading = lastHeading(prose, lines, from, line).orElse(heading);
            rows.add(new Row(student, line, heading));
        }
        return new OfferMailLayout(prose, rows);
    }

    String text() {
        return prose.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** Up to the first student, where a mail says what its list is. */
    String opening() {
        return String.join("\n", prose.subList(0, openingLines()));
    }

    String rest() {
        return String.join("\n", prose.subList(openingLines(), prose.size()));
    }

    private int openingLines() {
        return rows.isEmpty() ? prose.size() : rows.get(0).line() + 1;
    }

    private static List<Student> inProse(List<String> texts) {
        return texts.stream()
                .flatMap(text -> IN_PROSE.matcher(text).results())
                .map(found -> new Student(found.group(1), found.group(2), List.of()))
                .toList();
    }

    private static int lineOf(Student student, List<String> texts, int from) {
        String sought = Objects.requireNonNullElse(student.enrollment(), student.name());
        return IntStream.range(from, texts.size())
                .filter(line -> WordMatcher.key(texts.get(line)).contains(WordMatcher.key(sought)))
                .findFirst()
                .orElse(from);
    }

    private static Optional<String> lastHeading(List<String> prose, List<NoticeLine> lines, int from, int row) {
        return IntStream.iterate(row, line -> line >= from, line -> line - 1)
                .filter(line -> !prose.get(line).isEmpty() && lines.get(line).table() == 0)
                .mapToObj(prose::get)
                .findFirst();
    }

    /** A table of two columns holds labels and their values. */
    private static String text(NoticeLine line) {
        return line.cells().size() == 2
                ? line.text().replaceFirst(":? · ", ": ")
                : line.text().replace(" · ", " | ");
    }
}
