package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.crier.telegram.text.Html;

/** Reads a roster from a CSV or XLSX file, with a row for each student or for each parent. */
public final class RosterFileReader {
    private static final int MOST_TITLE_ROWS = 10;
    private static final Pattern ASIDE = Pattern.compile("(?is)(#|```).*|(grand |sub ?)?totals?\\b.*");

    private final PersonDeduplicator deduplicator = new PersonDeduplicator();
    private final List<String> notes = new ArrayList<>();
    private boolean givesGroups;

    private RosterFileReader() {}

    /** @throws InvalidInput with the row and the cause, for a file that could be read in two ways */
    public static ParsedRoster read(byte[] file) {
        RosterFileReader reader = new RosterFileReader();
        List<Sheet> sheets = Spreadsheet.read(file).sheets();
        for (Sheet sheet : sheets) {
            reader.read(sheet, sheets.size() > 1 ? " of sheet " + sheet.name() : "");
        }
        Roster roster = reader.deduplicator.roster();
        InvalidInput.unless(
                !roster.children().isEmpty() || !roster.adults().isEmpty(),
                "The file lists nobody. It needs headings such as Student, Class, Parent 1, Parent 1 phone, and a row for each student or parent below them.");
        return new ParsedRoster(
                roster,
                reader.givesGroups,
                Stream.concat(reader.deduplicator.doubts().stream(), reader.notes.stream())
                        .toList());
    }

    private void read(Sheet sheet, String where) {
        Optional<SheetLayout> found = layoutOf(sheet, where);
        if (found.isEmpty()) {
            notes.add("Sheet " + sheet.name() + " has no heading that I know, and was left out.");
            return;
        }
        SheetLayout layout = found.get();
        givesGroups |= layout.children().stream().anyMatch(slot -> slot.has(ColumnHeading.Field.GROUPS));
        if (!layout.ignored().isEmpty()) {
            notes.add("Columns left out" + where + ": " + Html.shorten(String.join(", ", layout.ignored()), 200) + ".");
        }
        for (Row row : sheet.rows()) {
            if (row.number() <= layout.header().number()
                    || row.cells().equals(layout.header().cells())) {
                continue;
            }
            if (ASIDE.matcher(row.cell(0)).matches()) {
                notes.add("Row " + row.number() + where + " is a total or a comment, and was left out.");
            } else {
                deduplicator(row, layout, where);
            }
        }
    }

    private void deduplicator(Row row, SheetLayout layout, String where) {
        try {
            deduplicator.add(RosterRow.read(row, layout), "row " + row.number() + where, layout.wide());
        } catch (InvalidInput invalid) {
            throw refusal(row, where, invalid);
        }
    }

    /** The header is the early row with the most headings that are understood: a title such as "Students" has one. */
    private static Optional<SheetLayout> layoutOf(Sheet sheet, String where) {
        List<SheetLayout> layouts = new ArrayList<>();
        for (Row row : sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS))) {
            try {
                SheetLayout.read(row, sheet.name()).ifPresent(layouts::add);
            } catch (InvalidInput invalid) {
                throw refusal(row, where, invalid);
            }
        }
        return layouts.stream().reduce((first, later) -> later.understood() > first.understood() ? later : first);
    }

    private static InvalidInput refusal(Row row, String where, InvalidInput cause) {
        return new InvalidInput("Row " + row.number() + where + ": " + cause.reason() + ".");
    }
}
