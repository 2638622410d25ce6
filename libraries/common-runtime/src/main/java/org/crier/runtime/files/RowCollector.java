package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.InvalidInput;

/** Gathers tidy rows, and stops a file as soon as it passes the limits. */
final class RowCollector {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\ufeff]");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*+");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    /** A short file can name one long text in many cells. */
    private static final long MAX_CHARACTERS = 12_000_000;

    /** Ranges that overlap add no cells, so the limit of cells would not stop them. */
    private static final long MAX_STEPS = 10L * Spreadsheet.MAX_CELLS;

    private final NavigableMap<Long, List<String>> rows = new TreeMap<>();
    private final Map<Long, BitSet> struckByRow = new HashMap<>();
    private final Spans hiddenRows = new Spans();
    private final Spans hiddenColumns = new Spans();
    private int rowCount;
    private long cellCount;
    private long characters;
    private long steps;

    void add(int number, List<String> values) {
        for (int column = 0; column < values.size(); column++) {
            put(number, column, values.get(column), false);
        }
    }

    void put(long row, long column, String value, boolean struck) {
        if (!value.isEmpty()) {
            fill(CellRange.down(row, column, 1), value, any -> struck);
        }
    }

    /** An empty value costs nothing, however large its range. */
    void fill(CellRange range, String value, LongPredicate struckInColumn) {
        countCharacters(value.length());
        String text = tidy(value);
        for (long row = range.firstRow(); row <= range.lastRow() && !text.isEmpty(); row++) {
            List<String> cells = widened(row, range.lastColumn() + 1);
            for (long column = range.firstColumn(); column <= range.lastColumn(); column++) {
                countSteps(1);
                if (row > range.firstRow() || column > range.firstColumn()) {
                    countCharacters(text.length());
                }
                cells.set((int) column, text);
                if (struckInColumn.test(column)) {
                    strike(row, column);
                }
            }
        }
    }

    /** Marks a cell that already has its value. */
    void strike(long row, long column) {
        if (column < rows.getOrDefault(row, List.of()).size()) {
            struckByRow.computeIfAbsent(row, none -> new BitSet()).set((int) column);
        }
    }

    void hideRows(long first, long last) {
        hiddenRows.add(first, last);
    }

    void hideColumns(long first, long last) {
        hiddenColumns.add(first, last);
    }

    /** Gives the first cell's value to each row of the range, and drops what the merge hides. */
    void merge(CellRange range) {
        List<String> top = rows.getOrDefault(range.firstRow(), List.of());
        String value = range.firstColumn() < top.size() ? top.get((int) range.firstColumn()) : "";
        boolean struck = struckIn(range.firstRow()).get((int) range.firstColumn());
        rows.subMap(range.firstRow(), true, range.lastRow(), true).forEach((row, cells) -> {
            BitSet struckCells = struckIn(row);
            countSteps(1);
            for (long column = range.firstColumn(); column <= range.lastColumn() && column < cells.size(); column++) {
                countSteps(1);
                cells.set((int) column, "");
                struckCells.clear((int) column);
            }
        });
        fill(
                new CellRange(range.firstRow(), range.lastRow(), range.firstColumn(), range.firstColumn()),
                value,
                any -> struck);
    }

    void countSteps(int count) {
        steps += count;
        InvalidInput.unless(steps <= MAX_STEPS, "the file has too many merged cells; unmerge them, or save it as CSV");
    }

    /** The rows added since the last sheet. */
    Spreadsheet.Sheet sheet(String name) {
        List<Spreadsheet.Row> filled = new ArrayList<>();
        Set<Integer> hidden = hiddenRows.takeAmong(rows.keySet().stream().mapToInt(Long::intValue));
        rows.forEach((number, cells) -> {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            if (width > 0) {
                Set<Integer> struck = struckIn(number).stream()
                        .filter(column -> !cells.get(column).isEmpty())
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet());
                filled.add(new Spreadsheet.Row(
                        Math.toIntExact(number),
                        List.copyOf(cells.subList(0, width)),
                        hidden.contains(number.intValue()),
                        struck));
            }
        });
        rows.clear();
        struckByRow.clear();
        int widest = filled.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return new Spreadsheet.Sheet(
                name, List.copyOf(filled), Set.copyOf(hiddenColumns.takeAmong(IntStream.range(0, widest))));
    }

    private BitSet struckIn(long row) {
        return struckByRow.getOrDefault(row, new BitSet(0));
    }

    private List<String> widened(long row, long width) {
        List<String> cells = rows.computeIfAbsent(row, number -> new ArrayList<>());
        rowCount += cells.isEmpty() ? 1 : 0;
        cellCount += Math.max(0, width - cells.size());
        InvalidInput.unless(rowCount <= Spreadsheet.MAX_ROWS, "the file has more than 50,000 rows");
        InvalidInput.unless(cellCount <= Spreadsheet.MAX_CELLS, "the file has more than 300,000 cells");
        while (cells.size() < width) {
            cells.add("");
        }
        return cells;
    }

    private void countCharacters(int count) {
        characters += count;
        InvalidInput.unless(characters <= MAX_CHARACTERS, "the file has more than 12 million characters");
    }

    static boolean isBlank(String text) {
        return BLANK.matcher(text).matches();
    }

    static String tidy(String cell) {
        String spaced = SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
        return java.text.Normalizer.normalize(spaced.strip(), java.text.Normalizer.Form.NFC);
    }
}
