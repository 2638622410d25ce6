package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;

/** Gathers tidy rows, and stops a file as soon as it passes the limits. */
final class RowCollector {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\ufeff]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    private final List<Spreadsheet.Row> rows = new ArrayList<>();
    private int rowCount;
    private int cellCount;

    void add(int number, List<String> values) {
        List<String> cells = values.stream().map(RowCollector::tidy).toList();
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        if (width > 0) {
            rowCount++;
            cellCount += width;
            InvalidInput.unless(rowCount <= Spreadsheet.MAX_ROWS, "the file has more than 50,000 rows");
            InvalidInput.unless(cellCount <= Spreadsheet.MAX_CELLS, "the file has more than 300,000 cells");
            rows.add(new Spreadsheet.Row(number, List.copyOf(cells.subList(0, width))));
        }
    }

    /** The rows added since the last sheet. */
    Spreadsheet.Sheet sheet(String name) {
        Spreadsheet.Sheet sheet = new Spreadsheet.Sheet(name, List.copyOf(rows));
        rows.clear();
        return sheet;
    }

    private static String tidy(String cell) {
        String spaced = SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
        return java.text.Normalizer.normalize(spaced.strip(), java.text.Normalizer.Form.NFC);
    }
}
