package org.crier.runtime.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;

/** Tells a file's format from its bytes and hands it to that format's reader. */
final class SpreadsheetFormats {
    private static final Pattern XML_WORKBOOK = Pattern.compile("<(\\w+:)?Workbook\\s[^<>]*office:spreadsheet");
    private static final Pattern HTML_TABLE = Pattern.compile("(?i)<table[\\s>]");

    private SpreadsheetFormats() {}

    static List<Spreadsheet.Sheet> read(byte[] file, AsideCollector asides) {
        return switch (new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1)) {
            case "%PDF" -> throw new InvalidInput("this is a PDF; " + Refusals.SEND_A_SPREADSHEET);
            case "\u00d0\u00cf\u0011\u00e0" ->
                Refusals.ifDamaged("XLS", () -> XlsReader.read(XlsContainer.workbook(file), asides));
            case "PK\u0003\u0004" -> Refusals.ifDamaged("XLSX, ODS or zip", () -> zipped(file, asides));
            default -> textual(file, asides);
        };
    }

    private static List<Spreadsheet.Sheet> zipped(byte[] file, AsideCollector asides) throws IOException {
        try (ZipArchive zip = new ZipArchive(file)) {
            zip.check();
            if (zip.has("xl/workbook.xml")) {
                return Refusals.ifDamaged("XLSX", () -> Workbooks.read(file, zip, asides));
            }
            if (zip.has("META-INF/manifest.xml") || zip.has("content.xml")) {
                return Refusals.ifDamaged("ODS", () -> OdsReader.read(zip, asides));
            }
            InvalidInput.unless(!zip.has("word/document.xml"), Refusals.WORD);
            return ZippedCsvReader.read(zip);
        }
    }

    private static List<Spreadsheet.Sheet> textual(byte[] file, AsideCollector asides) {
        String head = Decoding.head(file);
        if (head.stripLeading().startsWith("<")) {
            String markup = Decoding.markup(file);
            if (XML_WORKBOOK.matcher(head).find()) {
                return Refusals.ifDamaged("Excel XML", () -> ExcelXmlReader.read(markup.strip(), asides));
            }
            if (HTML_TABLE.matcher(markup).find()) {
                return Refusals.ifDamaged("HTML", () -> HtmlTableReader.read(markup));
            }
        }
        return Refusals.ifDamaged("CSV", () -> List.of(Csv.read("", Decoding.certainText(file), new RowCollector())));
    }
}
