package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * Marks the hidden rows and columns and the struck cells of an XLSX file, which the reader of its cells does not give.
 * A cell that has a value takes no style from its row or column in this format.
 */
final class XlsxMarks {
    private static final String WORKBOOK = "xl/workbook.xml";

    private final ZipArchive zip;
    private final BitSet struckStyles = new BitSet();
    private final List<Strike> strikeOfString = new ArrayList<>();

    XlsxMarks(ZipArchive zip) throws IOException, XMLStreamException {
        this.zip = zip;
        Relations.of(zip, WORKBOOK, "styles").values().stream()
                .findFirst()
                .ifPresent(part -> zip.readLooks(part, this::readStyles));
        Relations.of(zip, WORKBOOK, "sharedStrings").values().stream()
                .findFirst()
                .ifPresent(part -> zip.readLooks(part, this::readStrings));
    }

    /** @param rows already holds the values of that sheet */
    void mark(String sheetPart, RowCollector rows) throws IOException, XMLStreamException {
        try (InputStream content = zip.open(sheetPart)) {
            XmlCursor xml = XmlCursor.of(content);
            long row = 0;
            while (xml.nextBelow(0)) {
                if (xml.is("col") && (xml.isTrue("hidden") || xml.isZero("width"))) {
                    rows.hideColumns(xml.index("min", 0) - 1L, xml.index("max", 0) - 1L);
                } else if (xml.is("row")) {
                    row = Math.max(row + 1, xml.index("r", 0));
                    markRow(xml, row, rows);
                }
            }
        }
    }

    private void markRow(XmlCursor xml, long row, RowCollector rows) throws IOException, XMLStreamException {
        if (xml.isTrue("hidden") || xml.isZero("ht")) {
            rows.hideRows(row, row);
        }
        long column = -1;
        for (int parent = xml.depth(); xml.nextChild(parent, "c"); ) {
            String address = xml.attribute("r");
            column = address.isEmpty()
                    ? column + 1
                    : XlsxSheetParts.address(address).firstColumn();
            if (isStruck(xml)) {
                rows.strike(row, column);
            }
        }
    }

    private boolean isStruck(XmlCursor xml) throws XMLStreamException {
        boolean byStyle = struckStyles.get(xml.index("s", 0));
        boolean shared = xml.attribute("t").equals("s");
        for (int cell = xml.depth(); xml.nextBelow(cell); ) {
            if (xml.is("is")) {
                return strikeOfRuns(xml).isOn(byStyle);
            } else if (shared && xml.is("v")) {
                int string = XmlCursor.asIndex(xml.text(), Integer.MAX_VALUE);
                return string < strikeOfString.size()
                        ? strikeOfString.get(string).isOn(byStyle)
                        : byStyle;
            }
        }
        return byStyle;
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        BitSet struckFonts = new BitSet();
        while (xml.nextBelow(0)) {
            int list = xml.depth();
            if (xml.is("fonts")) {
                for (int font = 0; xml.nextChild(list, "font"); font++) {
                    struckFonts.set(font, fontStrikes(xml));
                }
            } else if (xml.is("cellXfs")) {
                for (int style = 0; xml.nextChild(list, "xf"); style++) {
                    struckStyles.set(style, struckFonts.get(xml.index("fontId", 0)));
                }
            }
        }
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        while (strikeOfString.size() < 2 * Spreadsheet.MAX_CELLS && xml.nextBelow(0)) {
            if (xml.is("si")) {
                strikeOfString.add(strikeOfRuns(xml));
            }
        }
    }

    /** A run that has no font of its own has that of its cell. */
    private static Strike strikeOfRuns(XmlCursor xml) throws XMLStreamException {
        Strike whole = Strike.ON;
        Strike run = Strike.INHERITED;
        for (int text = xml.depth(); xml.nextBelow(text); ) {
            if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("r")) {
                run = Strike.INHERITED;
            } else if (xml.is("rPr")) {
                run = Strike.of(fontStrikes(xml));
            } else if (xml.is("t")) {
                whole = whole.followedBy(xml.text(), run);
            }
        }
        return whole;
    }

    private static boolean fontStrikes(XmlCursor xml) throws XMLStreamException {
        return xml.nextChild(xml.depth(), "strike") && xml.isSwitchedOn();
    }
}
