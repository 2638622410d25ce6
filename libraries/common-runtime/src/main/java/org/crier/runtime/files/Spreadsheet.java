package org.crier.runtime.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.crier.model.InvalidInput;

/** A CSV or XLSX file as somebody saved it, read as text. Its format is told from its bytes, never from its name. */
public record Spreadsheet(List<Sheet> sheets) {
    public static final int MAX_BYTES = 5 * 1024 * 1024;
    public static final int MAX_ROWS = 50_000;
    public static final int MAX_CELLS = 300_000;

    /** @param name empty for a CSV file */
    public record Sheet(String name, List<Row> rows) {}

    /**
     * A row that is not empty.
     *
     * @param number as a spreadsheet program shows it, from 1
     * @param cells trimmed, without the empty ones at the end
     */
    public record Row(int number, List<String> cells) {
        /** Empty beyond either end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /**
     * @return the visible sheets that have rows; none for an empty file
     * @throws InvalidInput saying what is wrong with the file and what to do about it
     */
    public static Spreadsheet read(byte[] file) {
        InvalidInput.unless(file.length <= MAX_BYTES, "the file is larger than 5 MB");
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        InvalidInput.unless(!start.equals("%PDF"), "this is a PDF; send the list as CSV or XLSX");
        InvalidInput.unless(
                !start.equals("\u00d0\u00cf\u0011\u00e0"),
                "this is an old Office file (.xls) or has a password; save it as XLSX or CSV, without one");
        List<Sheet> sheets =
                start.equals("PK\u0003\u0004") ? Workbooks.read(file) : List.of(Csv.read(Decoding.certainText(file)));
        return new Spreadsheet(
                sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList());
    }
}
