package org.crier.formatter.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.crier.kit.text.RichText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Lays a table's cells out in columns. A cell that spans rows is repeated, so that each row stands alone. */
final class TableGrid {
    private static final int WIDEST_SPAN = 30;

    /** Bounds the cells that spans add, or a small notice could unfold into a huge one. */
    private static final int MOST_ADDED_CHARACTERS = 100_000;

    private static final int LONGEST_CELL = 400;

    private static final Pattern HEADS_PEOPLE = Pattern.compile(
            "(?i)(?:(?:student|candidate|full|name of the) )?(?:name|student|candidate|roll|enrol\\w*|reg\\w*)(?:\\.? (?:no|number))?\\W*");

    private record Spanning(RichText text, int lastRow) {}

    private final Map<Integer, Spanning> spanning = new HashMap<>();
    private int row;
    private int added;

    void begin() {
        spanning.clear();
    }

    /** Mail editors use tables to place whole paragraphs; such a row is no data. */
    boolean layout(Element tableRow) {
        return (tableRow.childrenSize() == 1 && spanning.values().stream().noneMatch(above -> above.lastRow() > row))
                || (tableRow.children().stream().anyMatch(TableGrid::holdsParagraphs) && !ofAList(tableRow));
    }

    /** A person's row stays a row however long one of its cells is, or it would be shown to everyone as text. */
    private static boolean ofAList(Element tableRow) {
        Element table = tableRow.closest("table");
        Element first = table == null ? null : table.selectFirst("tr");
        return first != null
                && !first.equals(tableRow)
                && first.childrenSize() == tableRow.childrenSize()
                && tableRow.selectFirst("table") == null
                && (tableRow.childrenSize() > 2
                        || first.children().stream()
                                .anyMatch(cell ->
                                        HEADS_PEOPLE.matcher(cell.text()).matches()));
    }

    /** Nearly every cell of a long list is one short text, which needs no search. */
    private static boolean holdsParagraphs(Element cell) {
        boolean shortText = cell.childNodeSize() == 1
                && cell.childNode(0) instanceof TextNode text
                && text.getWholeText().length() <= LONGEST_CELL;
        return !shortText
                && (cell.selectFirst("table, ol, ul") != null || cell.text().length() > LONGEST_CELL);
    }

    List<RichText> cells(Element tableRow, Function<Element, RichText> reader) {
        row++;
        List<RichText> cells = new ArrayList<>();
        for (Element cell : tableRow.children()) {
            carryDown(cells);
            RichText text = reader.apply(cell);
            if (cell.hasAttr("rowspan") && cells.size() < WIDEST_SPAN) {
                spanning.put(cells.size(), new Spanning(text, row + number(cell, "rowspan") - 1));
            }
            cells.add(text);
            int padding = added < MOST_ADDED_CHARACTERS ? Math.min(WIDEST_SPAN, number(cell, "colspan")) - 1 : 0;
            added += padding;
            cells.addAll(Collections.nCopies(padding, RichText.EMPTY));
        }
        carryDown(cells);
        return cells;
    }

    private void carryDown(List<RichText> cells) {
        for (Spanning above = spanning.get(cells.size());
                above != null && above.lastRow() >= row && added < MOST_ADDED_CHARACTERS;
                above = spanning.get(cells.size())) {
            cells.add(above.text());
            added += above.text().html().length() + 1;
        }
    }

    static int number(Element element, String attribute) {
        String value = element.attr(attribute).strip();
        return !value.isEmpty() && value.matches("[1-9]\\d{0,4}") ? Integer.parseInt(value) : 1;
    }
}
