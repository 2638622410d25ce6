package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.ColumnHeading.Party;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;

/** The columns that describe one person of a row, such as {@code Parent 2} and {@code Parent 2 phone}. */
record PersonColumns(ColumnHeading lead, List<ColumnHeading> columns) {
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—?.]*|n/a|n\\.a\\.?|#n/a|none|null|tbc|tbd|unknown");

    Party party() {
        return lead.party();
    }

    boolean has(Field field) {
        return columns.stream().anyMatch(heading -> heading.field() == field);
    }

    /** The filled cells of this kind, from left to right. */
    List<String> cells(Row row, Field field) {
        return columns.stream()
                .filter(heading -> heading.field() == field)
                .map(heading -> row.cell(heading.column()))
                .filter(cell -> !NOTHING.matcher(cell).matches())
                .toList();
    }

    List<String> names(Row row) {
        List<String> whole = cells(row, Field.NAME);
        String cell = String.join(
                " ",
                whole.isEmpty()
                        ? Stream.of(Field.FIRST_NAME, Field.LAST_NAME)
                                .flatMap(field -> cells(row, field).stream())
                                .toList()
                        : whole);
        List<String> names = split(cell, lead.plural());
        InvalidInput.unless(
                names.stream()
                        .allMatch(name -> name.codePoints().anyMatch(Character::isLetter)
                                && name.chars().filter(Character::isDigit).count() < 6),
                "column " + (lead.column() + 1) + " has something that is not a name");
        return names;
    }

    /** @param several commas and line breaks part the items too; otherwise they may belong to one */
    static List<String> split(String cell, boolean several) {
        return Stream.of(cell.split(several ? "[;|,\\n]" : "[;|]", -1))
                .map(NameMatcher::tidy)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
