package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crier.runtime.files.Spreadsheet;
import org.crier.runtime.files.Spreadsheet.Row;

/** Collects words about custody from the rows and sheets that list no child, so that none is passed over in silence. */
final class LooseRemarks {
    private final List<CustodyRemark.Loose> found = new ArrayList<>();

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
        CustodyColumns columns =
                new CustodyColumns(headings.sheet(), SheetLayout.ofNobody(header, headings.read(header)));
        for (Row row : headings.sheet().rows()) {
            if (row.number() > header.number()) {
                add(row, "row " + row.number() + where, columns.read(row), List.of());
            } else {
                addUnheaded(row, "");
            }
        }
    }

    /** Nobody is imported from a hidden sheet or a cell's comment, but their words about custody count. */
    void addAsides(Spreadsheet.WithAsides workbook, Map<String, ColumnMeaning> meanings) {
        for (Spreadsheet.Sheet sheet : workbook.hiddenSheets()) {
            SheetHeadings headings = new SheetHeadings(sheet, meanings);
            addSheet(headings, headings.likeliest().orElse(new Row(0, List.of())), " of hidden sheet " + sheet.name());
        }
        for (Spreadsheet.Comment comment : workbook.comments()) {
            if (CustodyWording.mentioned(comment.text(), true)) {
                found.add(new CustodyRemark.Loose(
                        "the comment in row " + comment.row().number() + " of sheet " + comment.sheet(),
                        Stream.concat(comment.row().cells().stream(), Stream.of(comment.text()))
                                .toList(),
                        List.of(CustodyRemark.of("Comment", comment.text(), CustodyRemark.Reach.EVERY_CONTACT))));
            }
        }
    }

    List<CustodyRemark.Loose> all() {
        return found;
    }
}
