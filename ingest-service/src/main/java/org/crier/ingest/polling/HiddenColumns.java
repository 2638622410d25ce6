package org.crier.ingest.polling;

import java.util.Arrays;
import java.util.BitSet;
import org.jsoup.nodes.Element;

/** Finds the cells that stand under a table's hidden {@code <col>} elements. */
final class HiddenColumns {
    private static final int MOST_COLUMNS = 1000;

    private HiddenColumns() {}

    /** A merged cell is hidden only if all of its columns are. */
    static void markCells(Element table) {
        BitSet hidden = hiddenIn(table);
        int[] freeFromRow = new int[MOST_COLUMNS];
        int row = 0;
        for (Element cells : table.select("> * > tr")) {
            int column = 0;
            for (Element cell : cells.select("> td, > th")) {
                while (column < MOST_COLUMNS && freeFromRow[column] > row) {
                    column++;
                }
                int end = Math.min(column + span(cell, "colspan"), MOST_COLUMNS);
                if (column < end && hidden.nextClearBit(column) >= end) {
                    cell.attr("hidden", true);
                }
                Arrays.fill(freeFromRow, column, end, row + span(cell, "rowspan"));
                column = end;
            }
            row++;
        }
    }

    private static BitSet hiddenIn(Element table) {
        BitSet hidden = new BitSet();
        int column = 0;
        for (Element columns : table.select("> colgroup > col, > colgroup:not(:has(col))")) {
            int end = Math.min(column + span(columns, "span"), MOST_COLUMNS);
            hidden.set(column, end, columns.is("[hidden], colgroup[hidden] > col"));
            column = end;
        }
        return hidden;
    }

    private static int span(Element element, String attribute) {
        String span = element.attr(attribute).strip();
        return span.matches("[1-9]\\d{0,4}") ? Integer.parseInt(span) : 1;
    }
}
