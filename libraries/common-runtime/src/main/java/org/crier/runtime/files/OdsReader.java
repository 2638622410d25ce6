package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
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
    private final OdsStyles styles;
    private final RowCollector rows = new RowCollector();
    private final BitSet struckColumns = new BitSet();

    private OdsReader(XmlCursor xml, OdsStyles styles, AsideCollector asides) {
        this.styles = styles;
        this.asides = asides;
        this.xml = xml;
    }

    static List<Spreadsheet.Sheet> read(ZipArchive zip, AsideCollector asides) throws IOException, XMLStreamException {
        InvalidInput.unless(!encrypted(zip), Refusals.PASSWORD);
        OdsStyles styles = new OdsStyles();
        zip.readLooks("styles.xml", styles::read);
        try (InputStream content = zip.open("content.xml")) {
            return new OdsReader(XmlCursor.of(content), styles, asides).document();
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
        InvalidInput.unless(styles.read(xml), "this is a document, not a spreadsheet; " + Refusals.SEND_A_SPREADSHEET);
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        for (int body = xml.depth(); xml.nextChild(body, "table"); ) {
            boolean hidden = styles.hidesSheet(xml.attribute("style-name"));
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
        struckColumns.clear();
        long column = 0;
        long row = 1;
        for (int table = xml.depth(); xml.nextBelow(table); ) {
            if (xml.is("shapes")) {
                xml.skip();
            } else if (xml.is("table-column")) {
                int repeats = xml.index("number-columns-repeated", 1);
                readColumns(column, column + repeats);
                column += repeats;
            } else if (xml.is("table-row")) {
                long repeats = xml.count("number-rows-repeated", 1);
                if (isHidden()) {
                    rows.hideRows(row, row + repeats - 1);
                }
                readRow(row, repeats);
                row += repeats;
            }
        }
    }

    private void readColumns(long first, long end) {
        if (isHidden()) {
            rows.hideColumns(first, end - 1);
        }
        if (first < CellRange.MOST_COLUMNS && strikeOf("default-cell-style-name") == Strike.ON) {
            struckColumns.set((int) first, (int) Math.min(end, CellRange.MOST_COLUMNS));
        }
    }

    private boolean isHidden() {
        return Set.of("collapse", "filter").contains(xml.attribute("visibility"))
                || styles.isSizeless(xml.attribute("style-name"));
    }

    /** A cell has one style only: its own, or else its row's, or else its column's. */
    private Strike strikeOf(String cellStyleAttribute) {
        String style = xml.attribute(cellStyleAttribute);
        return style.isEmpty() ? Strike.INHERITED : styles.strike(style).within(Strike.OFF);
    }

    private void readRow(long row, long repeats) throws XMLStreamException {
        Strike ofRow = strikeOf("default-cell-style-name");
        long column = 0;
        for (int parent = xml.depth(); xml.nextBelow(parent); ) {
            long width = xml.count("number-columns-repeated", 1);
            if (xml.is("table-cell")) {
                long lastRow = row + repeats - 1 + xml.count("number-rows-spanned", 1) - 1;
                readCell(new CellRange(row, Math.max(row, lastRow), column, column + width - 1), ofRow);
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

    private void readCell(CellRange range, Strike ofRow) throws XMLStreamException {
        Strike ofCell = strikeOf("style-name").within(ofRow);
        String type = xml.attribute("value-type");
        String value =
                xml.attribute(Set.of("date", "time", "boolean", "string").contains(type) ? type + "-value" : "value");
        XmlCursor.RichText shown = xml.richText(
                SPACES,
                NOT_CELL_TEXT,
                () -> readAside(range.firstRow()),
                () -> styles.strike(xml.attribute("style-name")));
        Strike strike = shown.strike().within(ofCell);
        rows.fill(
                range, text(type, value, shown.text().strip()), column -> strike.isOn(struckColumns.get((int) column)));
    }

    private static String text(String type, String value, String shown) {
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
