package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Excel 2003 XML spreadsheets (SpreadsheetML). */
final class ExcelXmlReader {
    /** Such as "Short Date" or "Fixed", whose letters are not codes. */
    private static final Pattern NAMED_FORMAT = Pattern.compile("[A-Z][a-z]+([ /][A-Z][a-z]+)?");

    private final XmlCursor xml;
    private final AsideCollector asides;
    private final RowCollector rows = new RowCollector();
    private final Map<String, CellFormat> formats = new HashMap<>();
    private final Set<String> struckStyles = new HashSet<>();
    private final NavigableMap<Long, String> columnStyles = new TreeMap<>();

    private ExcelXmlReader(XmlCursor xml, AsideCollector asides) {
        this.asides = asides;
        this.xml = xml;
    }

    static List<Spreadsheet.Sheet> read(String text, AsideCollector asides) throws XMLStreamException {
        return new ExcelXmlReader(XmlCursor.of(text), asides).sheets(hiddenSheets(XmlCursor.of(text)));
    }

    /** A pass of its own, because a sheet says that it is hidden only after its rows. */
    private static Set<Integer> hiddenSheets(XmlCursor xml) throws XMLStreamException {
        Set<Integer> hidden = new HashSet<>();
        int sheet = 0;
        while (xml.nextBelow(0)) {
            if (xml.is("Worksheet")) {
                sheet++;
            } else if (xml.is("Visible") && xml.text().contains("Hidden")) {
                hidden.add(sheet);
            }
        }
        return hidden;
    }

    private List<Spreadsheet.Sheet> sheets(Set<Integer> hidden) throws XMLStreamException {
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        int sheet = 0;
        while (xml.nextBelow(0)) {
            if (xml.is("Style")) {
                readStyle();
            } else if (xml.is("Worksheet") && (!hidden.contains(++sheet) || asides.wanted())) {
                String name = xml.attribute("Name");
                if (xml.nextChild(xml.depth(), "Table")) {
                    readTable();
                    asides.endSheet(rows.sheet(name), hidden.contains(sheet)).ifPresent(sheets::add);
                }
            }
        }
        return sheets;
    }

    private void readStyle() throws XMLStreamException {
        String id = xml.attribute("ID");
        CellFormat format = formats.getOrDefault(xml.attribute("Parent"), CellFormat.GENERAL);
        boolean struck = struckStyles.contains(xml.attribute("Parent"));
        for (int style = xml.depth(); xml.nextBelow(style); ) {
            if (xml.is("NumberFormat")) {
                format = format(xml.attribute("Format"));
            } else if (xml.is("Font")) {
                struck = xml.isTrue("StrikeThrough");
            }
        }
        formats.put(id, format);
        if (struck) {
            struckStyles.add(id);
        }
    }

    private static CellFormat format(String code) {
        return switch (code) {
            case "Percent" -> CellFormat.PERCENT;
            case "Short Date", "Medium Date", "Long Date" -> CellFormat.of("d");
            case "Short Time", "Medium Time", "Long Time" -> CellFormat.of("h");
            default -> NAMED_FORMAT.matcher(code).matches() ? CellFormat.GENERAL : CellFormat.of(code);
        };
    }

    private void readTable() throws XMLStreamException {
        columnStyles.clear();
        long column = 0;
        long row = 0;
        for (int table = xml.depth(); xml.nextBelow(table); ) {
            if (xml.is("Column")) {
                column = xml.count("Index", column + 1);
                columnStyles.put(column, xml.attribute("StyleID"));
                long span = xml.count("Span", 0);
                if (xml.isTrue("Hidden") || xml.isZero("Width")) {
                    rows.hideColumns(column - 1, column - 1 + span);
                }
                column += span;
                columnStyles.put(column + 1, "");
            } else if (xml.is("Row")) {
                row = xml.count("Index", row + 1);
                long span = xml.count("Span", 0);
                if (xml.isTrue("Hidden") || xml.isZero("Height")) {
                    rows.hideRows(row, row + span);
                }
                readRow(row);
                row += span;
            }
        }
    }

    private void readRow(long row) throws XMLStreamException {
        String rowStyle = xml.attribute("StyleID");
        long column = 0;
        for (int parent = xml.depth(); xml.nextChild(parent, "Cell"); ) {
            column = xml.count("Index", column + 1);
            CellRange range = CellRange.down(row, column - 1, xml.count("MergeDown", 0) + 1);
            String style = style(xml.attribute("StyleID"), rowStyle, column);
            column += xml.count("MergeAcross", 0);
            for (int cell = xml.depth(); xml.nextBelow(cell); ) {
                if (xml.is("Comment")) {
                    asides.comment(row, xml.text());
                } else if (xml.is("Data")) {
                    readData(range, style);
                }
            }
        }
    }

    private String style(String cellStyle, String rowStyle, long column) {
        Map.Entry<Long, String> columnStyle = columnStyles.floorEntry(column);
        String inherited = rowStyle.isEmpty() && columnStyle != null ? columnStyle.getValue() : rowStyle;
        return cellStyle.isEmpty() ? inherited : cellStyle;
    }

    /** Text with markup of its own takes nothing from the font of its cell. */
    private void readData(CellRange range, String style) throws XMLStreamException {
        String type = xml.attribute("Type");
        int outermost = xml.depth() + 1;
        XmlCursor.RichText data = xml.richText(
                Set.of(),
                Set.of(),
                xml::skip,
                () -> xml.is("S") || xml.depth() == outermost ? Strike.of(xml.is("S")) : Strike.INHERITED);
        boolean struck = data.strike().isOn(struckStyles.contains(style));
        rows.fill(
                range, text(type, data.text().strip(), formats.getOrDefault(style, CellFormat.GENERAL)), any -> struck);
    }

    private static String text(String type, String value, CellFormat format) {
        return switch (type) {
            case "Number" -> format.numberText(value);
            case "DateTime" -> format.dateText(value);
            case "Boolean" -> String.valueOf(value.equals("1"));
            case "Error" -> "";
            default -> value;
        };
    }
}
