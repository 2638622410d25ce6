package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** The merged ranges and the comments of an XLSX file's sheets, which the reader of its cells does not give. */
final class XlsxSheetParts {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,10})");

    private final ZipArchive zip;
    private final Map<String, String> partsById = new HashMap<>();
    private final Set<String> partsRead = new HashSet<>();

    XlsxSheetParts(ZipArchive zip) throws IOException, XMLStreamException {
        this.zip = zip;
        try (InputStream content = zip.open("xl/_rels/workbook.xml.rels")) {
            XmlCursor xml = XmlCursor.of(content);
            while (xml.nextBelow(0)) {
                String target = xml.attribute("Target");
                partsById.put(xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        }
    }

    boolean has(@Nullable String sheetId) {
        return sheetId != null && zip.has(partsById.getOrDefault(sheetId, ""));
    }

    String part(String sheetId) {
        return partsById.getOrDefault(sheetId, "");
    }

    List<CellRange> merges(String sheetId) throws IOException, XMLStreamException {
        String part = part(sheetId);
        if (!partsRead.add(part.toLowerCase(Locale.ROOT))) {
            throw new IOException("two sheets share a part");
        }
        List<CellRange> ranges = new ArrayList<>();
        try (InputStream content = zip.open(part)) {
            XmlCursor xml = XmlCursor.of(content);
            while (xml.nextBelow(0)) {
                if (xml.is("mergeCell")) {
                    ranges.add(range(xml.attribute("ref")));
                    InvalidInput.unless(ranges.size() <= Spreadsheet.MAX_CELLS, "the file has more than 300,000 cells");
                } else if (xml.is("c") && !xml.attribute("r").isEmpty()) {
                    // The reader of cells would make room for every column up to one that cannot exist.
                    address(xml.attribute("r"));
                }
            }
        }
        return ranges;
    }

    void readComments(String sheetId, AsideCollector asides) throws IOException, XMLStreamException {
        for (String part : commentParts(part(sheetId))) {
            try (InputStream content = zip.open(part)) {
                XmlCursor xml = XmlCursor.of(content);
                while (xml.nextBelow(0)) {
                    if (xml.is("comment")) {
                        asides.comment(range(xml.attribute("ref")).firstRow(), xml.text());
                    }
                }
            }
        }
    }

    /** Each part is given once only, however many sheets name it. */
    private List<String> commentParts(String sheetPart) throws IOException, XMLStreamException {
        return Relations.of(zip, sheetPart, "comments").values().stream()
                .filter(part -> partsRead.add(part.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static CellRange range(String reference) throws IOException {
        String[] ends = reference.split(":", 2);
        CellRange first = address(ends[0]);
        CellRange last = address(ends[ends.length - 1]);
        return new CellRange(first.firstRow(), last.lastRow(), first.firstColumn(), last.lastColumn());
    }

    static CellRange address(String reference) throws IOException {
        Matcher address = ADDRESS.matcher(reference);
        if (!address.matches()) {
            throw new IOException("not the address of a cell");
        }
        int column = address.group(1)
                .toUpperCase(Locale.ROOT)
                .chars()
                .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
        return CellRange.down(Long.parseLong(address.group(2)), column - 1, 1);
    }
}
