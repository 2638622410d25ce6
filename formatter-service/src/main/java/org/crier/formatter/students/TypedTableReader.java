package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;

/** Makes a table of the lines of a student list that were typed with a bar between their cells. */
final class TypedTableReader {
    private static final Pattern RULE = Pattern.compile("[ |:+-]{5,}");

    private TypedTableReader() {}

    static List<NoticeLine> joined(List<NoticeLine> lines) {
        List<NoticeLine> joined = new ArrayList<>();
        int table = lines.stream().mapToInt(NoticeLine::table).max().orElse(0);
        for (int start = 0; start < lines.size(); ) {
            int width = cells(lines.get(start)).size();
            List<NoticeLine> rows = lines.subList(start, lines.size()).stream()
                    .takeWhile(line -> width > 1 && cells(line).size() == width)
                    .toList();
            if (rows.size() > 1
                    && (TableColumn.headings(cells(rows.get(0)))
                            || rows.stream()
                                    .flatMap(row -> cells(row).stream())
                                    .anyMatch(cell ->
                                            CellClassifier.likeness(cell).atLeast(CellClassifier.Likeness.LIKELY)))) {
                int number = ++table;
                rows.stream()
                        .filter(row -> !RULE.matcher(row.text()).matches())
                        .forEach(row -> joined.add(new NoticeLine(
                                0, "", cells(row).stream().map(RichText::of).toList(), number, row.gap())));
            } else {
                joined.addAll(lines.subList(start, start + Math.max(1, rows.size())));
            }
            start += Math.max(1, rows.size());
        }
        return joined;
    }

    /** Empty for a row of a real table, and for a line with a link, which plain cells would lose. */
    private static List<String> cells(NoticeLine line) {
        return line.table() > 0 || !line.text().contains("|") || !line.links().isEmpty()
                ? List.of()
                : Stream.of(line.text().replaceFirst("^\\|(.*)\\|$", "$1").split("\\|", -1))
                        .map(String::strip)
                        .toList();
    }
}
