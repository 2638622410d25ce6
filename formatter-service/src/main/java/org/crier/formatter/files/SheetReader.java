package org.crier.formatter.files;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.holding.HiddenCells;
import org.crier.formatter.students.PeopleTable;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.text.Html;

/** Reads an attached spreadsheet. Its lists of students become HTML tables, without their hidden rows and columns. */
final class SheetReader {
    private static final Pattern STUDENT_COLUMN = Pattern.compile(
            "(?i)((student|candidate|applicant|full|first)('?s)?[ _]*)?names?( of .{0,20})?|.{0,20}(\\broll|enrol).{0,20}|(reg\\w*|student|candidate)\\W*(no|number|id)\\W*");
    /** Every subscriber can open a full notice, and these are nobody else's business. */
    private static final Pattern PRIVATE_COLUMN = Pattern.compile(
            "(?i)phone|mobile|contact|whatsapp|e-?mail|mail id|birth|\\bd\\.?o\\.?b\\b|address|aadh?aa?r|passport|password|\\bpan\\b");

    private static final Pattern PRIVATE_VALUE = Pattern.compile("[^\\s@]++@\\S++");
    private static final Pattern ENROLLMENT = Pattern.compile("[A-Za-z]{0,4}\\d[A-Za-z\\d]{3,10}\\d{3}");
    private static final int TITLE_ROWS = 15;

    private SheetReader() {}

    static FileContent.Sheets read(byte[] bytes) {
        Spreadsheet.WithAsides file = Spreadsheet.readWithAsides(bytes);
        List<Spreadsheet.Sheet> shown = file.shown().sheets();
        StringBuilder html = new StringBuilder();
        long hiddenRows = 0;
        long hiddenColumns = 0;
        for (Spreadsheet.Sheet sheet : shown) {
            List<Spreadsheet.Row> rows =
                    sheet.rows().stream().filter(row -> !row.hidden()).toList();
            String table = table(rows, sheet.hiddenColumns());
            if (!table.isEmpty()) {
                html.append(shown.size() > 1 ? "<p>" + Html.bold(sheet.name()) + "</p>" : "")
                        .append(table);
                hiddenRows += sheet.rows().size() - rows.size();
                hiddenColumns += sheet.hiddenColumns().stream()
                        .filter(column ->
                                rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                        .count();
            }
        }
        Stream<List<List<String>>> tables = Stream.concat(shown.stream(), file.hiddenSheets().stream())
                .map(sheet -> sheet.rows().stream().map(Spreadsheet.Row::cells).toList());
        List<List<String>> comments =
                file.comments().stream().map(comment -> List.of(comment.text())).toList();
        return new FileContent.Sheets(
                html.toString(),
                new HiddenCells(hiddenRows, hiddenColumns),
                Stream.concat(tables, Stream.of(comments))
                        .filter(rows -> !rows.isEmpty())
                        .map(PeopleTable::new)
                        .toList());
    }

    /** Empty if these rows list no students. */
    private static String table(List<Spreadsheet.Row> rows, Set<Integer> hiddenColumns) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        OptionalInt header = IntStream.range(0, Math.min(TITLE_ROWS, rows.size() - 1))
                .filter(index ->
                        (width == 1 || rows.get(index).cells().size() > 1) && has(rows.get(index), STUDENT_COLUMN))
                .findFirst();
        if (header.isEmpty()
                && (rows.stream().filter(row -> has(row, ENROLLMENT)).count() * 2 <= rows.size()
                        || new PeopleTable(rows.stream()
                                        .map(Spreadsheet.Row::cells)
                                        .toList())
                                .onlyResemblesAList())) {
            return "";
        }
        List<Spreadsheet.Row> list = rows.subList(header.orElse(0), rows.size());
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> !hiddenColumns.contains(column))
                .filter(column -> header.isEmpty()
                        || !PRIVATE_COLUMN.matcher(list.get(0).cell(column)).find())
                .filter(column -> header.isEmpty()
                        || !Disclosure.neverKept(new Detail(list.get(0).cell(column), "")))
                .filter(column -> list.stream().map(row -> row.cell(column)).anyMatch(cell -> !cell.isEmpty()))
                .filter(column -> list.stream()
                                        .filter(row -> PRIVATE_VALUE
                                                .matcher(row.cell(column))
                                                .matches())
                                        .count()
                                * 2
                        < list.size())
                .boxed()
                .toList();
        StringBuilder html = new StringBuilder("<table>");
        for (Spreadsheet.Row row : list) {
            html.append("<tr>");
            columns.forEach(column -> html.append(
                    row.struckColumns().contains(column)
                            ? "<td><s>" + Html.escape(row.cell(column)) + "</s></td>"
                            : "<td>" + Html.escape(row.cell(column)) + "</td>"));
            html.append("</tr>");
        }
        return html.append("</table>").toString();
    }

    private static boolean has(Spreadsheet.Row row, Pattern cell) {
        return row.cells().stream().anyMatch(cell.asMatchPredicate());
    }
}
