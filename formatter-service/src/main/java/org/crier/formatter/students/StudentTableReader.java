package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.CellClassifier.Likeness;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Reads a table as a student list. Headings help where there are any, but the values decide: pasted headings are often wrong. */
record StudentTableReader(
        @Nullable TableColumn enrollment,
        List<TableColumn> names,
        List<TableColumn> others,
        List<TableColumn> withheld) {
    static final int LONGEST_CELL = 400;

    private static final int MOST_COLUMNS = 40;
    private static final int MOST_STAFF_CONTACTS = 3;

    /**
     * @param expectation what the words before it announce
     * @return empty if it is some other table
     */
    static List<Student> read(List<List<String>> table, StudentLineReader.Expectation expectation) {
        if (TableColumn.halls(table)) {
            return seated(table);
        }
        int header = IntStream.range(0, Math.min(3, table.size()))
                .filter(row -> TableColumn.headings(table.get(row)))
                .max()
                .orElse(-1);
        List<String> headings = header < 0 ? List.of() : table.get(header);
        List<List<String>> rows = table.stream()
                .skip(header + 1L)
                .filter(row -> !row.equals(headings))
                .toList();
        int width =
                Math.min(MOST_COLUMNS, table.stream().mapToInt(List::size).max().orElse(0));
        List<TableColumn> columns = IntStream.range(0, width)
                .mapToObj(index -> new TableColumn(
                        at(headings, index),
                        rows.stream().map(row -> at(row, index)).toList()))
                .toList();
        List<StudentTableReader> parts =
                sideBySide(columns).stream().map(StudentTableReader::of).toList();
        if (parts.stream().noneMatch(part -> part.holdsStudents(expectation, rows.size()))) {
            return List.of();
        }
        return parts.stream()
                .flatMap(list ->
                        IntStream.range(0, rows.size()).mapToObj(list::student).flatMap(Optional::stream))
                .toList();
    }

    private static List<Student> seated(List<List<String>> table) {
        return IntStream.range(0, table.get(0).size())
                .boxed()
                .flatMap(hall -> table.stream()
                        .map(row -> at(row, hall))
                        .filter(cell -> CellClassifier.likeness(cell).atLeast(Likeness.LIKELY))
                        .map(number -> new Student(
                                "",
                                number.toUpperCase(Locale.ROOT),
                                List.of(new Detail(
                                        CellClassifier.label(table.get(0).get(hall)),
                                        Html.shorten(table.get(0).get(hall), 100))))))
                .toList();
    }

    /** A long list is sometimes folded, with its columns repeated to the right. */
    private static List<List<TableColumn>> sideBySide(List<TableColumn> columns) {
        for (int index = 2; index < columns.size() - 1; index++) {
            if (!columns.get(0).heading().isEmpty()
                    && columns.get(index).heading().equals(columns.get(0).heading())) {
                return Stream.concat(
                                Stream.of(columns.subList(0, index)),
                                sideBySide(columns.subList(index, columns.size())).stream())
                        .toList();
            }
        }
        List<List<TableColumn>> halves =
                List.of(columns.subList(0, columns.size() / 2), columns.subList(columns.size() / 2, columns.size()));
        boolean folded = columns.size() % 2 == 0
                && halves.stream()
                        .allMatch(half -> half.stream()
                                        .allMatch(column -> column.heading().isEmpty())
                                && half.stream().anyMatch(TableColumn::names)
                                && half.stream().anyMatch(column -> column.likeness() == Likeness.CERTAIN));
        return folded ? halves : List.of(columns);
    }

    private static StudentTableReader of(List<TableColumn> columns) {
        TableColumn enrollment = columns.stream()
                .filter(TableColumn::headedEnrollment)
                .max(Comparator.comparing(TableColumn::likeness))
                .or(() -> columns.stream()
                        .filter(column -> column.likeness().atLeast(Likeness.LIKELY))
                        .max(Comparator.comparing(TableColumn::likeness)))
                .orElse(null);
        List<TableColumn> names = names(columns);
        List<TableColumn> others = columns.stream()
                .filter(column -> !column.equals(enrollment) && !names.contains(column))
                .toList();
        return new StudentTableReader(
                enrollment,
                names,
                others.stream().filter(column -> !column.withheld()).toList(),
                others.stream().filter(TableColumn::withheld).toList());
    }

    private static List<TableColumn> names(List<TableColumn> columns) {
        List<TableColumn> headed =
                columns.stream().filter(TableColumn::headedName).distinct().toList();
        if (headed.size() > 1) {
            return headed.stream()
                    .filter(column -> column.heading().matches("(?i).*full.*"))
                    .findFirst()
                    .map(List::of)
                    .orElse(headed);
        }
        Optional<TableColumn> first = headed.stream()
                .findFirst()
                .or(() -> columns.stream().filter(TableColumn::names).findFirst());
        return first.map(name -> {
                    int at = columns.indexOf(name);
                    if (at + 2 < columns.size()
                            && name.halfNames()
                            && columns.get(at + 1).middleNames()
                            && columns.get(at + 2).halfNames()
                            && columns.get(at + 2).heading().isEmpty()) {
                        return columns.subList(at, at + 3);
                    }
                    if (name.halfNames()
                            && at + 1 < columns.size()
                            && columns.get(at + 1).halfNames()
                            && columns.get(at + 1).heading().matches("(?i)|.*name.*")) {
                        return List.of(name, columns.get(at + 1));
                    }
                    boolean split = name.halfNames()
                            && at > 0
                            && columns.get(at - 1).halfNames()
                            && columns.get(at - 1).heading().matches("(?i)|.*name.*");
                    return split ? List.of(columns.get(at - 1), name) : List.of(name);
                })
                .orElse(List.of());
    }

    private boolean holdsStudents(StudentLineReader.Expectation expectation, int rows) {
        boolean announced = expectation == StudentLineReader.Expectation.ANNOUNCED;
        if (enrollment != null && (enrollment.headedEnrollment() || announced)) {
            return true;
        }
        if (enrollment != null
                && enrollment.likeness() == Likeness.CERTAIN
                && enrollment.values().stream().anyMatch(value -> value.length() == 8)) {
            return true;
        }
        if (enrollment != null
                && !names.isEmpty()
                && enrollment.values().stream().allMatch(value -> value.matches("\\d+\\p{L}.*\\d.*"))) {
            return true;
        }
        // A form has labels where a list has names.
        if (names.stream().anyMatch(TableColumn::labels)) {
            return false;
        }
        boolean staff = Stream.concat(others.stream(), withheld.stream()).anyMatch(TableColumn::ofStaff)
                || (expectation == StudentLineReader.Expectation.STAFF && rows <= MOST_STAFF_CONTACTS);
        boolean identified = withheld.stream().anyMatch(TableColumn::mails)
                || (rows > MOST_STAFF_CONTACTS
                        && (enrollment != null || withheld.stream().anyMatch(TableColumn::identifies)));
        return !names.isEmpty()
                && (announced
                        || (identified && !staff)
                        || names.stream().anyMatch(name -> name.heading().matches("(?i).*(student|candidate).*")));
    }

    private Optional<Student> student(int row) {
        String name = names.stream()
                .map(column -> column.values().get(row))
                .filter(part -> !CellClassifier.personal(part) && !part.matches("(?i)n/?a|null"))
                .reduce("", (start, part) -> WordMatcher.contain(start, part) ? start : start + " " + part);
        String number = enrollment == null
                ? ""
                : enrollment.values().get(row).replaceAll("\\s|\\.0$", "").toUpperCase(Locale.ROOT);
        boolean numbered = number.matches("(?=.*\\d)[A-Z\\d/.-]{1,20}")
                && (!name.isBlank() || CellClassifier.likeness(number) != Likeness.NONE);
        if (name.isBlank() && !numbered) {
            return Optional.empty();
        }
        List<Detail> own = new ArrayList<>();
        for (TableColumn column : others) {
            String value = column.values().get(row);
            if (!value.isEmpty() && !CellClassifier.personal(value)) {
                String label =
                        column.heading().isEmpty() ? CellClassifier.label(value) : Html.shorten(column.heading(), 40);
                own.add(new Detail(label, Html.shorten(value, LONGEST_CELL)));
            }
        }
        return Optional.of(new Student(CellClassifier.tidyName(name), numbered ? number : null, own));
    }

    private static String at(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }
}
