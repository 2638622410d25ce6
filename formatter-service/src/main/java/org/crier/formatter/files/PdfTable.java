package org.crier.formatter.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.telegram.text.Html;

/** Puts the lines of one table into rows and columns, by where their cells stand. */
final class PdfTable {
    private static final Pattern NUMBER = Pattern.compile("\\S*\\d\\S*");

    /** In points. A row's border parts two lines by more than this beyond those of one cell. */
    private static final double BORDER = 0.3;

    private static final int MOST_COLUMNS = 40;

    private record Column(double start, double end) {}

    private final List<PdfLine> lines;
    private final List<Column> columns = new ArrayList<>();

    /** The text of each line, column by column. */
    private final List<List<String>> grid;

    private final int key;
    private final boolean numberedRows;

    PdfTable(List<PdfLine> lines) {
        this.lines = lines;
        // The fullest lines come first, so that a cell across two columns joins neither to the other.
        lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.cells().size()))
                .forEach(line -> line.cells().forEach(this::widen));
        columns.sort(Comparator.comparingDouble(Column::start));
        grid = lines.stream().map(this::inColumns).toList();
        OptionalInt numbers =
                IntStream.range(0, columns.size()).filter(this::holdsNumbers).findFirst();
        key = numbers.orElse(0);
        numberedRows = numbers.isPresent();
    }

    String html() {
        List<Integer> openings = IntStream.range(0, lines.size())
                .filter(at -> !grid.get(at).get(key).isEmpty())
                .boxed()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        int start = 0;
        for (int at = 0; at + 1 < openings.size(); at++) {
            if (!wraps(openings.get(at), openings.get(at + 1))) {
                int end = widestGap(openings.get(at), openings.get(at + 1));
                rows.add(row(start, end));
                start = end;
            }
        }
        rows.add(row(start, lines.size()));
        // The heading is printed again on each page.
        return IntStream.range(0, rows.size())
                .filter(at -> at == 0 || !rows.get(at).equals(rows.get(0)))
                .mapToObj(at -> rows.get(at).stream()
                        .map(Html::escape)
                        .collect(Collectors.joining("</td><td>", "<tr><td>", "</td></tr>")))
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    private void widen(PdfLine.Cell cell) {
        List<Column> crossed =
                columns.stream().filter(column -> overlap(column, cell) > 0).toList();
        if (crossed.isEmpty() && columns.size() < MOST_COLUMNS) {
            columns.add(new Column(cell.start(), cell.end()));
        } else if (crossed.size() == 1) {
            Column column = crossed.get(0);
            columns.set(
                    columns.indexOf(column),
                    new Column(Math.min(column.start, cell.start()), Math.max(column.end, cell.end())));
        }
    }

    /** A column of serial or roll numbers has one line in each row. */
    private boolean holdsNumbers(int column) {
        long numbers = IntStream.range(0, lines.size())
                .filter(at -> numbered(at, column))
                .count();
        return 2 * numbers
                        >= grid.stream()
                                .filter(line -> !line.get(column).isEmpty())
                                .count()
                && 4 * numbers >= lines.size();
    }

    private boolean numbered(int line, int column) {
        return NUMBER.matcher(grid.get(line).get(column)).matches();
    }

    /** Whether two lines that both have text in the key column are one row: a heading, or a long first cell. */
    private boolean wraps(int upper, int lower) {
        return numberedRows
                ? !numbered(upper, key)
                        && !numbered(lower, key)
                        && lines.get(upper).directlyAbove(lines.get(lower))
                : lines.get(lower).cells().size() == 1;
    }

    /** Where the lower of two rows begins. Cells may wrap downwards, upwards or both ways. */
    private int widestGap(int upper, int lower) {
        int begins = lower;
        for (int at = lower - 1; at > upper; at--) {
            if (lines.get(at - 1).gapTo(lines.get(at)) > lines.get(begins - 1).gapTo(lines.get(begins)) + BORDER) {
                begins = at;
            }
        }
        return begins;
    }

    private List<String> row(int start, int end) {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> grid.subList(start, end).stream()
                        .map(line -> line.get(column))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private List<String> inColumns(PdfLine line) {
        List<String> texts = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (PdfLine.Cell cell : line.cells()) {
            int column = columnOf(cell);
            texts.set(column, (texts.get(column) + " " + cell.text()).strip());
        }
        return texts;
    }

    private int columnOf(PdfLine.Cell cell) {
        int best = 0;
        for (int at = 1; at < columns.size(); at++) {
            best = overlap(columns.get(at), cell) > overlap(columns.get(best), cell) ? at : best;
        }
        return best;
    }

    private static double overlap(Column column, PdfLine.Cell cell) {
        return Math.min(column.end, cell.end()) - Math.max(column.start, cell.start());
    }
}
