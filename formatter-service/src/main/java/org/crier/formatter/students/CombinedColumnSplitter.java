package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a column that holds each student's number and name together. */
final class CombinedColumnSplitter {
    private static final Pattern NUMBER_FIRST = Pattern.compile("(" + CellClassifier.CODE + ")[ ,:–-]+(\\p{L}\\D*)");
    private static final Pattern NAME_FIRST =
            Pattern.compile("(\\p{L}\\D*?)[ ,(:–-]+(" + CellClassifier.CODE + ")\\)?");

    private CombinedColumnSplitter() {}

    static List<List<String>> split(List<List<String>> table) {
        List<String> last = table.get(table.size() - 1);
        for (int column = 0; column < last.size(); column++) {
            int at = column;
            if (table.stream()
                                    .filter(row -> at < row.size()
                                            && halves(row.get(at)).isPresent())
                                    .count()
                            * 2
                    >= table.size()) {
                return table.stream().map(row -> split(row, at)).toList();
            }
        }
        return table;
    }

    private static List<String> split(List<String> row, int column) {
        List<String> cells = new ArrayList<>(row);
        if (column < cells.size()) {
            String cell = cells.remove(column);
            cells.addAll(column, halves(cell).orElse(List.of("", cell)));
        }
        return cells;
    }

    /** The number, then the name. */
    private static Optional<List<String>> halves(String cell) {
        Matcher numberFirst = NUMBER_FIRST.matcher(cell);
        Matcher nameFirst = NAME_FIRST.matcher(cell);
        List<String> halves = numberFirst.matches()
                ? List.of(numberFirst.group(1), numberFirst.group(2))
                : nameFirst.matches() ? List.of(nameFirst.group(2), nameFirst.group(1)) : List.of("", "");
        return Optional.of(halves)
                .filter(both -> CellClassifier.likeness(both.get(0)).atLeast(CellClassifier.Likeness.LIKELY)
                        && CellClassifier.name(both.get(1)));
    }
}
