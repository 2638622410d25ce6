package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.crier.model.InvalidInput;

/** OpenDocument spreadsheets. */
final class OdsReader {
    private static final Set<String> SPACES = Set.of("p", "h", "s", "tab", "line-break");
    private static final Set<String> NOT_CELL_TEXT =
            Set.of("annotation", "frame", "custom-shape", "g", "rect", "ellipse", "line", "connector", "caption");

    private final XmlCursor xml;
    private final AsideCollector asides;
    private final RowCollector rows = new RowCollector();

    private OdsReader(XmlCursor xml, AsideCollector asides) {
        this.asides = asides;
        this.xml = xml;
    }

    static List<Spreadsheet.Sheet> read(ZipArchive zip, AsideCollector asides) throws IOException, XMLStreamException {
        InvalidInput.unless(!encrypted(zip), Refusals.PASSWORD);
        try (InputStream content = zip.open("content.xml")) {
            return new OdsReader(XmlCursor.of(content), asides).document();
        }
    }

    /** Searched as text, because older programs give the manifest a DTD. */
    private static boolean encrypted(ZipArchive zip) throws IOException {
        if (!zip.has("META-INF/manifest.xml")) {
            return false;
        }
        try (InputStream manifest = zip.open("META-INF/manifest.xml")) {
            return new String(manifest.readNBytes(65_536), StandardCharsets.UTF_8).contains("encryption-data");
        }
    }

    private List<Spreadsheet.Sheet> document() throws XMLStreamException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        while (xml.nextBelow(0)) {
            if (xml.is("style")) {
                style = xml.attribute("name");
            } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (xml.is("spreadsheet")) {
                return sheets(hiddenStyles);
            }
        }
        throw new InvalidInput("this is a document, not a spreadsheet; " + Refusals.SEND_A_SPREADSHEET);
    }

    private List<Spreadsheet.Sheet> sheets(Set<String> hiddenStyles) throws XMLStreamException {
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        for (int body = xml.depth(); xml.nextChild(body, "table"); ) {
            boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
            if (!hidden || asides.wanted()) {
                String name = xml.attribute("name");
                readTable();
                asides.endSheet(rows.sheet(name), hidden)
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .ifPresent(sheets::add);
            }
        }
        return sheets;
    }

    private void readTable() throws XMLStreamException {
        long row = 1;
        for (int table = xml.depth(); xml.nextBelow(table); ) {
            if (xml.is("shapes")) {
                xml.skip();
            } else if (xml.is("table-row")) {
                long repeats = xml.count("number-rows-repeated", 1);
                readRow(row, repeats);
                row += repeats;
            }
        }
    }

    private void readRow(long row, long repeats) throws XMLStreamException {
        long column = 0;
        for (int parent = xml.depth(); xml.nextBelow(parent); ) {
            long width = xml.count("number-columns-repeated", 1);
            if (xml.is("table-cell")) {
                long lastRow = row + repeats - 1 + xml.count("number-rows-spanned", 1) - 1;
                rows.fill(new CellRange(row, Math.max(row, lastRow), column, column + width - 1), cellText(row));
                column += width;
            } else {
                column += xml.is("covered-table-cell") ? width : 0;
                xml.skip();
            }
        }
    }

    private void readAside(long row) throws XMLStreamException {
        if (xml.is("annotation")) {
            asides.comment(row, xml.text(SPACES, Set.of("creator", "date")));
        } else {
            xml.skip();
        }
    }

    private String cellText(long row) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value =
                xml.attribute(Set.of("date", "time", "boolean", "string").contains(type) ? type + "-value" : "value");
        String shown = xml.text(SPACES, NOT_CELL_TEXT, () -> readAside(row)).strip();
        if (value.isEmpty() || type.equals("error")) {
            return type.equals("error") ? "" : shown;
        }
        return switch (type) {
            // The shown text tells the format: leading zeros, or whether a date has its time.
            case "float", "currency" ->
                CellFormat.of(shown.matches("0\\d+") ? "0".repeat(shown.length()) : "")
                        .numberText(value);
            case "percentage" -> CellFormat.PERCENT.numberText(value);
            case "date" ->
                CellFormat.of(shown.isEmpty() ? "" : shown.contains(":") ? "d h" : "d")
                        .dateText(value);
            case "time" ->
                CellFormat.of("h").text(LocalDate.EPOCH.atStartOfDay().plus(Duration.parse(value)));
            default -> value;
        };
    }
}
