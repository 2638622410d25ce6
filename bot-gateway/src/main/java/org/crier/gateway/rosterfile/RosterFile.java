package org.crier.gateway.rosterfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.roster.Roster;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.crier.telegram.text.Html;

/** Reads a roster from a CSV or XLSX file, with a row for each student or for each parent. */
public final class RosterFile {
    private static final int MOST_TITLE_ROWS = 10;
    private static final Pattern ASIDE = Pattern.compile("(?is)(#|```).*|(grand |sub ?)?totals?\\b.*");

    private final Census census = new Census();
    private final List<String> notes = new ArrayList<>();
    private boolean givesGroups;

    private RosterFile() {}

    /** @throws InvalidInput with the row and the cause, for a file that could be read in two ways */
    public static Listing read(byte[] file) {
        RosterFile reader = new RosterFile();
        List<Sheet> sheets = Spreadsheet.read(file).sheets();
        for (Sheet sheet : sheets) {
            reader.read(sheet, sheets.size() > 1 ? " of sheet " + sheet.name() : "");
        }
        Roster roster = reader.census.roster();
        InvalidInput.unless(
                !roster.children().isEmpty() || !roster.adults().isEmpty(),
                "The file lists nobody. It needs headings such as Student, Class, Parent 1, Parent 1 phone, and a row for each student or parent below them.");
        return new Listing(
                roster,
                reader.givesGroups,
                Stream.concat(reader.census.doubts().stream(), reader.notes.stream())
                        .toList());
    }

    private void read(Sheet sheet, String where) {
        Optional<Layout> found = layoutOf(sheet, where);
        if (found.isEmpty()) {
            notes.add("Sheet " + sheet.name() + " has no heading that I know, and was left out.");
            return;
        }
        Layout layout = found.get();
        givesGroups |= layout.children().stream().anyMatch(slot -> slot.has(Heading.Field.GROUPS));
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
                census(row, layout, where);
            }
        }
    }

    private void census(Row row, Layout layout, String where) {
        try {
            census.add(Line.read(row, layout), "row " + row.number() + where, layout.wide());
        } catch (InvalidInput invalid) {
            throw refusal(row, where, invalid);
        }
    }

    /** The header is the early row with the most headings that are understood: a title such as "Students" has one. */
    private static Optional<Layout> layoutOf(Sheet sheet, String where) {
        List<Layout> layouts = new ArrayList<>();
        for (Row row : sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS))) {
            try {
                Layout.read(row, sheet.name()).ifPresent(layouts::add);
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
