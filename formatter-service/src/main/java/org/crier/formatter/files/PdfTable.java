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
    private static final Pattern ROLL_NUMBER = Pattern.compile(PdfLine.ROLL_NUMBER);

    /** In sizes of the font. A row's border parts two lines by more than this beyond those of one cell. */
    private static final double BORDER = 0.04;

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
        // A scan may lose a serial number, and its row is then known by the roll number.
        key = IntStream.range(0, columns.size())
                .filter(column -> 2 * count(column, ROLL_NUMBER) > count(column, NUMBER) && holdsNumbers(column))
                .limit(1)
                .filter(column -> count(column, ROLL_NUMBER) > count(numbers.orElse(0), NUMBER))
                .findFirst()
                .orElse(numbers.orElse(0));
        numberedRows = numbers.isPresent();
    }

    /** The lines of its first row. */
    List<PdfLine> headings() {
        return lines.subList(0, Math.min(lines.size() - 1, bounds().get(1)));
    }

    String html() {
        List<Integer> bounds = bounds();
        List<List<String>> rows = IntStream.range(1, bounds.size())
                .mapToObj(at -> row(bounds.get(at - 1), bounds.get(at)))
                .toList();
        // The heading is printed again on each page.
        return IntStream.range(0, rows.size())
                .filter(at -> at == 0 || !rows.get(at).equals(rows.get(0)))
                .mapToObj(at -> rows.get(at).stream()
                        .map(Html::escape)
                        .collect(Collectors.joining("</td><td>", "<tr><td>", "</td></tr>")))
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    /** The line at which each row begins, and then the end. */
    private List<Integer> bounds() {
        List<Integer> openings = IntStream.range(0, lines.size())
                .filter(at -> !grid.get(at).get(key).isEmpty() || (at == 0 && headsRollNumbers()))
                .boxed()
                .toList();
        double pageBreak = pageBreak(bounds(openings, Double.MAX_VALUE));
        return bounds(openings, pageBreak);
    }

    private List<Integer> bounds(List<Integer> openings, double pageBreak) {
        List<Integer> bounds = new ArrayList<>(List.of(0));
        for (int at = 0; at + 1 < openings.size(); at++) {
            if (!wraps(openings.get(at), openings.get(at + 1))) {
                bounds.add(widestGap(openings.get(at), openings.get(at + 1), pageBreak));
            }
        }
        bounds.add(lines.size());
        return bounds;
    }

    /** The gap that a page break counts as. It may cut a row, so it yields to a border where those can be told. */
    private double pageBreak(List<Integer> bounds) {
        double[] borders = bounds.subList(1, bounds.size() - 1).stream()
                .mapToDouble(at -> gapAbove(at, Double.NaN))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (borders.length == 0) {
            return Double.MAX_VALUE;
        }
        double usual = borders[borders.length / 2];
        return usual > 1.45 * lines.get(0).size() ? usual - 0.15 * lines.get(0).size() : usual;
    }

    private double gapAbove(int at, double pageBreak) {
        return lines.get(at - 1).page() == lines.get(at).page()
                ? lines.get(at - 1).gapTo(lines.get(at))
                : pageBreak;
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
        long numbers = count(column, NUMBER);
        return 2 * numbers
                        >= grid.stream()
                                .filter(line -> !line.get(column).isEmpty())
                                .count()
                && 4 * numbers >= lines.size();
    }

    /** The first line is then headings, even if the serial numbers have none. */
    private boolean headsRollNumbers() {
        return IntStream.range(0, columns.size())
                .anyMatch(column -> !grid.get(0).get(column).isEmpty()
                        && !numbered(0, column)
                        && count(column, ROLL_NUMBER) > 0
                        && holdsNumbers(column));
    }

    private long count(int column, Pattern kind) {
        return grid.stream()
                .filter(line -> kind.matcher(line.get(column)).matches())
                .count();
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
    private int widestGap(int upper, int lower, double pageBreak) {
        int begins = lower;
        for (int at = lower - 1; at > upper; at--) {
            if (gapAbove(at, pageBreak)
                    > gapAbove(begins, pageBreak) + BORDER * lines.get(at).size()) {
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
