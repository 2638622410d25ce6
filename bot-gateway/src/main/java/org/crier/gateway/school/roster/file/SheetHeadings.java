package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.crier.telegram.text.Html;

/** Finds the headings of a sheet, and puts in what admins have said of those that are not understood. */
record SheetHeadings(Sheet sheet, Map<String, ColumnMeaning> meanings) {
    private static final int MOST_TITLE_ROWS = 10;
    private static final int ROWS_SAMPLED = 50;
    private static final int MOST_SAMPLES = 3;

    /** The rows that may be the header, with those that two rows make together: "Father" above "Name" and "Phone". */
    private List<Row> candidates() {
        List<Row> early = sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS));
        List<Row> candidates = new ArrayList<>(early);
        for (int at = 1; at < early.size(); at++) {
            Row upper = early.get(at - 1);
            if (filled(upper) > 1 && filled(upper) < early.get(at).cells().size()) {
                candidates.add(joined(upper, early.get(at)));
            }
        }
        return candidates;
    }

    /** Where no heading is understood: the first of the fullest early rows, unless it holds data. */
    Optional<Row> likeliest() {
        return sheet.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .reduce((first, later) -> filled(later) > filled(first) ? later : first)
                .filter(row -> row.cells().stream().noneMatch(cell -> cell.matches(".*(?:@|(?:\\d\\D?){5}).*")));
    }

    /** One for each column; empty where it is not understood. */
    List<Optional<ColumnHeading>> read(Row header) {
        Map<ColumnMeaning, Integer> seen = new EnumMap<>(ColumnMeaning.class);
        List<Optional<ColumnHeading>> headings = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            ColumnMeaning meaning = meanings.get(NameMatcher.key(header.cell(column)));
            // From 11 on, so as not to meet the file's own "Parent 1".
            String text = meaning == null
                    ? header.cell(column)
                    : meaning.label() + (meaning.numbered() ? " " + (10 + seen.merge(meaning, 1, Integer::sum)) : "");
            List<String> values = samples(header, column);
            headings.add(ColumnHeading.read(
                    column,
                    text,
                    !values.isEmpty()
                            && values.stream()
                                    .noneMatch(value -> value.matches("(?i).*[@\\d].*|[ynft]|yes|no|true|false"))));
        }
        return headings;
    }

    /** Those that have values, and that no admin has spoken of. */
    List<UnreadColumn> unread(Row header, List<Integer> columns) {
        return columns.stream()
                .filter(column ->
                        !header.cell(column).isEmpty() && !meanings.containsKey(NameMatcher.key(header.cell(column))))
                .map(column -> new UnreadColumn(
                        Html.shorten(header.cell(column), NameMatcher.LONGEST), samples(header, column)))
                .filter(column -> !column.samples().isEmpty())
                .toList();
    }

    private List<String> samples(Row header, int column) {
        return sheet.rows().stream()
                .dropWhile(row -> row.number() <= header.number())
                .limit(ROWS_SAMPLED)
                .map(row -> Html.shorten(row.cell(column), 40))
                .filter(value -> !value.isEmpty())
                .distinct()
                .limit(MOST_SAMPLES)
                .toList();
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static Row joined(Row upper, Row lower) {
        List<String> cells = new ArrayList<>();
        String above = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            above = upper.cell(column).isEmpty() ? above : upper.cell(column);
            cells.add(above.equals(lower.cell(column)) ? above : (above + " " + lower.cell(column)).strip());
        }
        return new Row(lower.number(), cells);
    }

    /** The header is the early row with the most headings that are understood: a title such as "Students" has one. */
    Optional<SheetLayout> layout(String where) {
        SheetLayout best = null;
        InvalidInput refusal = null;
        long refusedUnderstood = 0;
        for (Row row : candidates()) {
            List<Optional<ColumnHeading>> read = read(row);
            try {
                SheetLayout layout = SheetLayout.read(row, read, sheet().name()).orElse(null);
                best = layout != null && (best == null || layout.understood() > best.understood()) ? layout : best;
            } catch (InvalidInput invalid) {
                long understood = read.stream().flatMap(Optional::stream).count();
                refusal = understood > refusedUnderstood
                        ? PlacedRow.refusal("row " + row.number() + where, invalid.reason())
                        : refusal;
                refusedUnderstood = Math.max(refusedUnderstood, understood);
            }
        }
        if (refusal != null && (best == null || best.understood() < refusedUnderstood)) {
            throw refusal;
        }
        return Optional.ofNullable(best);
    }

    /** The row to take for the header of a sheet that has no layout. It is empty where no row is likely. */
    Row likeliestOrNone() {
        return likeliest().orElse(new Row(0, List.of()));
    }
}
