package org.crier.gateway.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.crier.telegram.text.Html;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Rows to be opened in a spreadsheet program, where no cell may turn into a formula. */
public record ExportTable(List<String> header, List<List<String>> rows) {
    public static final String CSV_TYPE = "text/csv; charset=utf-8";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final int LONGEST_CELL = 32_767;
    private static final int WIDEST_COLUMN = 80;

    /** UTF-8 with a byte-order mark, without which Excel garbles accents. */
    public byte[] csv() {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (List<String> row : lines()) {
                printer.printRecord(row.stream().map(ExportTable::defused));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Every cell is typed as text, so it needs no mark and keeps its leading zeros. */
    public byte[] xlsx(String sheetName) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Crier", "1.0")) {
            Worksheet sheet = workbook.newWorksheet(sheetName);
            List<List<String>> lines = lines();
            for (int row = 0; row < lines.size(); row++) {
                for (int column = 0; column < lines.get(row).size(); column++) {
                    sheet.value(row, column, Html.shorten(lines.get(row).get(column), LONGEST_CELL));
                }
            }
            for (int column = 0; column < header.size(); column++) {
                sheet.style(0, column).bold().set();
                sheet.width(column, width(lines, column));
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private List<List<String>> lines() {
        return Stream.concat(Stream.of(header), rows.stream()).toList();
    }

    private static int width(List<List<String>> lines, int column) {
        int longest = lines.stream()
                .filter(line -> column < line.size())
                .mapToInt(line -> line.get(column).length())
                .max()
                .orElse(0);
        return Math.min(longest + 2, WIDEST_COLUMN);
    }

    private static String defused(String cell) {
        return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}
