package org.crier.runtime.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** XLSX files. */
final class Workbooks {
    private Workbooks() {}

    static List<Spreadsheet.Sheet> read(byte[] file, ZipArchive zip, AsideCollector asides)
            throws IOException, XMLStreamException {
        RowCollector collector = new RowCollector();
        XlsxSheetParts parts = new XlsxSheetParts(zip);
        XlsxMarks marks = new XlsxMarks(zip);
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(hasStyles(zip), true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                // An old macro module is listed as a hidden sheet, and has no part.
                if (!hidden || (asides.wanted() && parts.has(sheet.getId()))) {
                    List<CellRange> merged = parts.merges(sheet.getId());
                    try (Stream<Row> rows = sheet.openStream()) {
                        // Rows may lack their numbers, and the reader then counts them from 0.
                        AtomicInteger number = new AtomicInteger();
                        rows.forEach(row -> collector.add(
                                number.updateAndGet(last -> Math.max(last + 1, row.getRowNum())),
                                row.stream()
                                        .map(cell -> text(cell, workbook.isDate1904()))
                                        .toList()));
                    }
                    marks.mark(parts.part(sheet.getId()), collector);
                    merged.forEach(collector::merge);
                    if (asides.wanted()) {
                        parts.readComments(sheet.getId(), asides);
                    }
                    asides.endSheet(collector.sheet(sheet.getName()), hidden).ifPresent(sheets::add);
                }
            }
        }
        return sheets;
    }

    /** Programs that export a workbook may leave its styles out, and the reader fails if it is asked for them then. */
    private static boolean hasStyles(ZipArchive zip) throws IOException {
        try (InputStream types = zip.open("[Content_Types].xml")) {
            return new String(types.readAllBytes(), StandardCharsets.UTF_8).contains("spreadsheetml.styles+xml")
                    && zip.entries().stream().anyMatch(entry -> entry.getName().contains("style"));
        }
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > 400) {
            return cell.getText();
        }
        return CellFormat.of(cell.getDataFormatString()).text(number, from1904);
    }
}
