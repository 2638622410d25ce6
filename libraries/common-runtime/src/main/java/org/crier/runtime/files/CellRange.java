package org.crier.runtime.files;

/** A rectangle of cells with both ends included. Rows count from 1 and columns from 0. */
record CellRange(long firstRow, long lastRow, long firstColumn, long lastColumn) {
    /** No spreadsheet program has more. */
    static final int MOST_COLUMNS = 16_384;

    CellRange {
        if (firstRow < 1 || lastRow < firstRow || firstColumn < 0 || lastColumn < firstColumn) {
            throw new IllegalArgumentException("not a range of cells");
        }
    }

    /** The cells of one column, from a row down. */
    static CellRange down(long row, long column, long rows) {
        return new CellRange(row, row + rows - 1, column, column);
    }
}
