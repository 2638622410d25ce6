package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.runtime.files.Spreadsheet.Row;

/** Collects words about custody from the rows and sheets that list no child, so that none is passed over in silence. */
final class LooseRemarks {
    private final List<CustodyRemark.Loose> found = new ArrayList<>();
    private final RowComments comments;

    LooseRemarks(RowComments comments) {
        this.comments = comments;
    }

    /** @param namesAbove the children of the row before, whose note this one may continue */
    void add(Row row, String place, List<CustodyColumns.Found> cells, List<String> namesAbove) {
        if (!cells.isEmpty()) {
            found.add(new CustodyRemark.Loose(
                    place,
                    Stream.concat(row.cells().stream(), namesAbove.stream()).toList(),
                    cells.stream().map(CustodyColumns.Found::remark).toList()));
        }
    }

    /** For a title or a comment, whose cells do not belong to the columns. An empty place is never reported. */
    void addUnheaded(Row row, String place) {
        String text = String.join(" ", row.cells());
        if (CustodyWording.mentioned(text, true)) {
            found.add(new CustodyRemark.Loose(
                    place, row.cells(), List.of(CustodyRemark.of("Note", text, CustodyRemark.Reach.EVERY_CONTACT))));
        }
    }

    /** The row that is taken for the header may be a note itself, so it is searched too, but never reported. */
    void addSheet(SheetHeadings headings, Row header, String where) {
        addRows(headings, header, row -> "row " + row.number() + where);
    }

    /** Nobody is imported from a hidden sheet, but its words count. It may hold a menu's choices, so no row is reported. */
    void addHiddenSheet(SheetHeadings headings) {
        addRows(headings, headings.likeliestOrNone(), row -> "");
    }

    /** For when all rows have been read. */
    void addLeftOverComments() {
        comments.leftOver()
                .forEach(comment -> addUnheaded(
                        new Row(comment.row(), List.of(comment.text())),
                        "the comment in row " + comment.row() + " of sheet " + comment.sheet()));
    }

    private void addRows(SheetHeadings headings, Row header, Function<Row, String> place) {
        CustodyColumns columns =
                new CustodyColumns(headings.sheet(), SheetLayout.ofNobody(header, headings.read(header)), comments);
        for (Row row : headings.sheet().rows()) {
            if (row.number() > header.number()) {
                add(row, place.apply(row), columns.read(row), List.of());
            } else {
                addUnheaded(row, "");
            }
        }
    }

    List<CustodyRemark.Loose> all() {
        return found;
    }
}
