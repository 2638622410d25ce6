package org.crier.runtime.files;

import java.util.List;
import java.util.Set;
import org.crier.model.InvalidInput;

/**
 * A CSV, XLSX, XLS, ODS, HTML or Excel 2003 XML file, or a zip of CSV files, read as text. Its format is told from its
 * bytes, never from its name. Merged cells give their value to their first column, in each of their rows.
 */
public record Spreadsheet(List<Sheet> sheets) {
    public static final int MAX_BYTES = 5 * 1024 * 1024;
    public static final int MAX_ROWS = 50_000;
    public static final int MAX_CELLS = 300_000;

    /** Unpacking a file can take many times its size, so a process does it for one file at a time. */
    private static final Object UNPACKING = new Object();

    /**
     * @param name empty for a lone CSV file, and for an HTML table without a caption
     * @param hiddenColumns those that are hidden or have no width, counted from 0, as far as the widest row reaches
     */
    public record Sheet(String name, List<Row> rows, Set<Integer> hiddenColumns) {
        public Sheet(String name, List<Row> rows) {
            this(name, rows, Set.of());
        }
    }

    /**
     * A row that is not empty.
     *
     * @param number as a spreadsheet program shows it, from 1
     * @param cells trimmed, without the empty ones at the end
     * @param hidden whether a filter or the author hid it, or it has no height
     * @param struckColumns those whose cell has text, all of it struck through
     */
    public record Row(int number, List<String> cells, boolean hidden, Set<Integer> struckColumns) {
        public Row(int number, List<String> cells) {
            this(number, cells, false, Set.of());
        }

        /** Empty beyond either end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The comments on one row's cells, tidied like a cell. */
    public record Comment(String sheet, int row, String text) {}

    /** A file with what its program does not show at once. */
    public record WithAsides(Spreadsheet shown, List<Sheet> hiddenSheets, List<Comment> comments) {}

    /**
     * @return the visible sheets that have rows; none for an empty file
     * @throws InvalidInput saying what is wrong with the file and what to do about it
     */
    public static Spreadsheet read(byte[] file) {
        return read(file, new AsideCollector(false));
    }

    /** As {@link #read}, for a reader who must miss nothing. Hidden sheets count towards the limits. */
    public static WithAsides readWithAsides(byte[] file) {
        AsideCollector asides = new AsideCollector(true);
        try {
            return asides.beside(read(file, asides));
        } catch (InvalidInput refusal) {
            // This throws again where the fault is in what the file shows.
            read(file);
            throw new InvalidInput("counting its hidden sheets and comments, " + refusal.reason()
                    + "; delete those that you do not need");
        }
    }

    private static Spreadsheet read(byte[] file, AsideCollector asides) {
        InvalidInput.unless(file.length <= MAX_BYTES, "the file is larger than 5 MB");
        synchronized (UNPACKING) {
            return new Spreadsheet(SpreadsheetFormats.read(file, asides).stream()
                    .filter(sheet -> !sheet.rows().isEmpty())
                    .toList());
        }
    }
}
