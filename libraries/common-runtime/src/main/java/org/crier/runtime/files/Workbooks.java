package org.crier.runtime.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.crier.model.InvalidInput;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** XLSX files. A cell reads as its author typed it: no exponent, no {@code .0}, and a date as a date. */
final class Workbooks {
    private static final long MAX_UNPACKED_BYTES = 24L * 1024 * 1024;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final MathContext EXCEL_PRECISION = new MathContext(15);

    private Workbooks() {}

    static List<Spreadsheet.Sheet> read(byte[] file) {
        try {
            checkArchive(file);
            return sheets(file);
        } catch (InvalidInput refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInput("the XLSX file is damaged; save it again, or as CSV");
        }
    }

    /** Unpacks into nothing first: the sizes that an archive declares may be false. */
    private static void checkArchive(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            InvalidInput.unless(
                    zip.getEntry("xl/workbook.xml") != null,
                    "this is neither a CSV nor an XLSX file; save it as one of them");
            long left = MAX_UNPACKED_BYTES;
            byte[] buffer = new byte[8192];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = content.read(buffer)) {
                        left -= read;
                        InvalidInput.unless(left >= 0, "the workbook is larger than 24 MB unpacked");
                    }
                }
            }
        }
    }

    private static List<Spreadsheet.Sheet> sheets(byte[] file) throws IOException {
        RowCollector collector = new RowCollector();
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEach(row -> collector.add(
                                row.getRowNum(),
                                row.stream().map(Workbooks::text).toList()));
                    }
                    sheets.add(collector.sheet(sheet.getName()));
                }
            }
        }
        return sheets;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > 400) {
            return cell.getText();
        }
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        boolean day = format.contains("d") || format.contains("y");
        boolean time = format.contains("h");
        if (day || time) {
            LocalDateTime moment =
                    LocalDateTime.of(1899, 12, 30, 0, 0).plusMinutes(Math.round(number.doubleValue() * 24 * 60));
            String pattern = ((day ? "d MMM uuuu " : "") + (time ? "h:mm a" : "")).strip();
            return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment);
        }
        if (format.endsWith("%")) {
            return plain(number.movePointRight(2)) + "%";
        }
        String digits = plain(number);
        return format.matches("0+") ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }

    private static String plain(BigDecimal number) {
        return number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
    }
}
