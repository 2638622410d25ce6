package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.InvalidInput;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** The tables of a web page, which many school systems export under the name {@code .xls}. */
final class HtmlTableReader {
    private static final int MAX_TAGS = 800_000;
    private static final Pattern SPAN = Pattern.compile("\\s*(\\d{1,9})");
    private static final int WIDEST_SPAN = 1000;

    private final RowCollector collector = new RowCollector();
    private final HtmlStyles styles;

    /** A page can also hide a column by hiding each of its cells. */
    private final Map<Long, Boolean> allCellsHidden = new TreeMap<>();

    private HtmlTableReader(HtmlStyles styles) {
        this.styles = styles;
    }

    static List<Spreadsheet.Sheet> read(String html) {
        Document page = parse(html);
        List<Element> tables = dataTables(page);
        InvalidInput.unless(!tables.isEmpty(), Refusals.NO_TABLE);
        HtmlTableReader reader = new HtmlTableReader(new HtmlStyles(page));
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        // Inner tables are read and emptied first, so that they are not also the text of an outer cell.
        for (int index = tables.size() - 1; index >= 0; index--) {
            sheets.add(reader.sheet(tables.get(index)));
            tables.get(index).empty();
        }
        Collections.reverse(sheets);
        return sheets;
    }

    /** Elements are counted as they are built, because unclosed tags make a parser build more than the text has. */
    private static Document parse(String html) {
        String tooLarge = "the web page has too many elements; save it as XLSX or CSV";
        InvalidInput.unless(html.chars().filter(c -> c == '<').count() <= MAX_TAGS, tooLarge);
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(html, "")) {
            int tags = 0;
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                tags += 2 + elements.next().attributesSize();
                InvalidInput.unless(tags <= MAX_TAGS, tooLarge);
            }
            return parser.document();
        }
    }

    /** A grid is data. Any other table is layout if it holds a table, and a cell's text if it lies within a grid. */
    private static List<Element> dataTables(Document page) {
        List<Element> tables = page.getElementsByTag("table");
        Set<Element> holders = new HashSet<>();
        for (Element table : tables) {
            Element holder = table.parent();
            while (holder != null && holders.add(holder)) {
                holder = holder.parent();
            }
        }
        Set<Element> grids =
                tables.stream().filter(table -> isGrid(table, holders)).collect(Collectors.toSet());
        return tables.stream()
                .filter(table -> grids.contains(table)
                        || (!holders.contains(table) && table.parents().stream().noneMatch(grids::contains)))
                .toList();
    }

    private static boolean isGrid(Element table, Set<Element> holders) {
        return rowGroups(table).stream()
                        .flatMap(group -> children(group, "tr").stream())
                        .filter(row -> children(row, "td", "th").stream()
                                        .filter(cell -> !holders.contains(cell))
                                        .count()
                                > 1)
                        .count()
                > 1;
    }

    private Spreadsheet.Sheet sheet(Element table) {
        boolean tableStruck = styles.strikes(table);
        int number = 0;
        for (Element group : rowGroups(table)) {
            List<Element> rows = children(group, "tr");
            int last = number + rows.size();
            Map<Long, CellRange> merged = new HashMap<>();
            boolean groupStruck = tableStruck || styles.strikes(group);
            if (styles.hides(group)) {
                collector.hideRows(number + 1L, last);
            }
            for (Element row : rows) {
                readRow(row, ++number, last, merged, groupStruck || styles.strikes(row));
            }
        }
        hideColumns(table);
        return collector.sheet(children(table, "caption").stream()
                .map(Element::text)
                .findFirst()
                .orElse(""));
    }

    private void hideColumns(Element table) {
        long first = 0;
        for (Element group : children(table, "colgroup")) {
            boolean groupHidden = styles.hides(group, "width");
            for (Element column : group.childrenSize() == 0 ? List.of(group) : children(group, "col")) {
                int width = Math.max(1, span(column, "span"));
                if (groupHidden || styles.hides(column, "width")) {
                    collector.hideColumns(first, first + width - 1);
                }
                first += width;
            }
        }
        allCellsHidden.forEach((column, hidden) -> {
            if (hidden) {
                collector.hideColumns(column, column);
            }
        });
        allCellsHidden.clear();
    }

    /** @param merged the cells that reach down from earlier rows, by their first column */
    private void readRow(Element row, int number, int last, Map<Long, CellRange> merged, boolean rowStruck) {
        if (styles.hides(row, "height")) {
            collector.hideRows(number, number);
        }
        long column = 0;
        for (Element cell : children(row, "td", "th")) {
            for (CellRange above = merged.get(column);
                    above != null && above.lastRow() >= number;
                    above = merged.get(column)) {
                collector.countSteps(1);
                column = above.lastColumn() + 1;
            }
            int rowSpan = span(cell, "rowspan");
            int height = Math.min(rowSpan == 0 ? last : rowSpan, last - number + 1);
            int width = Math.max(1, Math.min(span(cell, "colspan"), WIDEST_SPAN));
            boolean struck = rowStruck || styles.strikesAllOf(cell);
            collector.fill(CellRange.down(number, column, height), cell.text(), any -> struck);
            if (width == 1 && column < CellRange.MOST_COLUMNS) {
                allCellsHidden.merge(column, styles.hides(cell), Boolean::logicalAnd);
            }
            if (height > 1) {
                merged.put(column, new CellRange(number, number + height - 1L, column, column + width - 1));
            }
            column += width;
        }
    }

    private static int span(Element cell, String attribute) {
        Matcher digits = SPAN.matcher(cell.attr(attribute));
        return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : 1;
    }

    private static List<Element> rowGroups(Element table) {
        return children(table, "thead", "tbody", "tfoot");
    }

    private static List<Element> children(Element parent, String... names) {
        List<String> wanted = List.of(names);
        return parent.children().stream()
                .filter(child -> wanted.contains(child.normalName()))
                .toList();
    }
}
