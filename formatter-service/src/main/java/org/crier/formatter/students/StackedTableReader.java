package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.students.CellClassifier.Likeness;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;

/** Puts a table together again that was pasted as text with each cell on a line of its own. */
final class StackedTableReader {
    private static final int MOST_COLUMNS = 10;
    private static final int TABLE = Integer.MAX_VALUE;

    private StackedTableReader() {}

    static List<NoticeLine> joined(List<NoticeLine> lines) {
        int[] numbers = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).table() == 0
                        && CellClassifier.likeness(lines.get(at).text()) == Likeness.CERTAIN)
                .toArray();
        int width = numbers.length < 2 ? 0 : numbers[1] - numbers[0];
        if (width < 2
                || width > MOST_COLUMNS
                || IntStream.range(1, numbers.length).anyMatch(at -> numbers[at] - numbers[at - 1] != width)) {
            return lines;
        }
        // A row begins as far before its number as the first two rows agree in shape.
        int start = numbers[0];
        while (start > 0
                && numbers[0] - start < width - 1
                && sameShape(
                        lines.get(start - 1).text(),
                        lines.get(start - 1 + width).text())) {
            start--;
        }
        int end = Math.min(lines.size(), start + width * numbers.length);
        List<NoticeLine> joined = new ArrayList<>(lines.subList(0, start));
        for (int row = start; row < end; row += width) {
            List<RichText> cells = lines.subList(row, Math.min(end, row + width)).stream()
                    .map(line -> line.cells().get(0))
                    .toList();
            joined.add(new NoticeLine(0, "", cells, TABLE, false));
        }
        joined.addAll(lines.subList(end, lines.size()));
        return joined;
    }

    private static boolean sameShape(String one, String other) {
        return Stream.<Predicate<String>>of(
                        CellClassifier::name, CellClassifier::personal, cell -> cell.matches("\\d{1,4}\\.?"))
                .anyMatch(shape -> shape.test(one) && shape.test(other));
    }
}
