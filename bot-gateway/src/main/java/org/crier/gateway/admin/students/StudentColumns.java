package org.crier.gateway.admin.students;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.model.notice.Detail;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.text.Html;

/**
 * The columns of a list of students, and what each holds.
 *
 * @param said headings, each with the choice that an admin made for it
 */
public record StudentColumns(Spreadsheet file, List<Detail> said) {
    private static final String NAME = "Name";
    private static final String LEFT_OUT = "Leave out";
    private static final int TITLE_ROWS = 15;

    /** Each is also a heading that {@link StudentListReader} knows. */
    public static final List<String> CHOICES =
            List.of(NAME, "Enrollment", "Programme", "Branch", "Batch", "CGPA", "Class X", "Class XII", LEFT_OUT);

    public record Column(String heading, List<String> samples, String holds) {}

    public List<Column> all() {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Spreadsheet.Sheet sheet : file.sheets()) {
            Spreadsheet.Row header = header(sheet);
            IntStream.range(0, header.cells().size())
                    .filter(at -> !header.cell(at).isEmpty())
                    .forEach(at -> columns.putIfAbsent(
                            header.cell(at),
                            new Column(
                                    header.cell(at),
                                    sheet.rows().stream()
                                            .filter(row -> row.number() > header.number())
                                            .map(row -> Html.shorten(row.cell(at), 40))
                                            .filter(cell -> !cell.isEmpty())
                                            .limit(3)
                                            .toList(),
                                    holds(header.cell(at)))));
        }
        return List.copyOf(columns.values());
    }

    /** With the admin's choices as its headings. */
    public Spreadsheet renamed() {
        return said.isEmpty()
                ? file
                : new Spreadsheet(file.sheets().stream()
                        .map(sheet -> {
                            List<String> headings = header(sheet).cells();
                            return new Spreadsheet.Sheet(
                                    sheet.name(),
                                    sheet.rows().stream()
                                            .map(row -> row.cells().equals(headings)
                                                    ? new Spreadsheet.Row(
                                                            row.number(),
                                                            headings.stream()
                                                                    .map(this::holds)
                                                                    .toList())
                                                    : row)
                                            .toList());
                        })
                        .toList());
    }

    private String holds(String heading) {
        return said.stream()
                .filter(column -> column.label().equals(heading) && CHOICES.contains(column.value()))
                .map(Detail::value)
                .findFirst()
                .or(() -> CHOICES.stream()
                        .filter(choice -> StudentListReader.alike(choice, heading))
                        .findFirst())
                .orElse(LEFT_OUT);
    }

    /** The early row with the most headings that are known, or else the first that is wider than a title. */
    private static Spreadsheet.Row header(Spreadsheet.Sheet sheet) {
        return sheet.rows().stream()
                .limit(TITLE_ROWS)
                .max(Comparator.comparing((Spreadsheet.Row row) -> row.cells().size() > 1)
                        .thenComparing(row -> row.cells().stream()
                                .filter(cell -> StudentListReader.alike(cell, cell))
                                .count())
                        .thenComparing(row -> -row.number()))
                .orElseThrow();
    }
}
