package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.ColumnHeading.Party;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;

/**
 * Which columns of a sheet describe whom.
 *
 * @param roleColumn -1 without one
 * @param ignored the headings that were not understood
 */
record SheetLayout(
        Row header, List<PersonColumns> children, List<PersonColumns> adults, int roleColumn, List<String> ignored) {
    /** Empty if this row is no header, such as a title above it. */
    static Optional<SheetLayout> read(Row row, String sheetName) {
        List<ColumnHeading> headings = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String text = row.cell(column);
            ColumnHeading.read(column, text).ifPresentOrElse(headings::add, () -> ignored.add(text));
        }
        Party unsaid = unsaid(headings, sheetName);
        headings.replaceAll(
                heading -> heading.names() && heading.party() == Party.UNSAID ? heading.of(unsaid) : heading);
        Map<String, PersonColumns> slots = new LinkedHashMap<>();
        for (ColumnHeading name : headings.stream()
                .filter(heading -> heading.names() && heading.party() != Party.UNSAID)
                .toList()) {
            PersonColumns slot =
                    slots.computeIfAbsent(name.owner(), owner -> new PersonColumns(name, new ArrayList<>()));
            InvalidInput.unless(
                    !slot.has(name.field()),
                    "two columns are headed “" + row.cell(name.column())
                            + "”; number them, as in Parent 1 and Parent 2");
            slot.columns().add(name);
        }
        List<PersonColumns> children = slots.values().stream()
                .filter(slot -> slot.party() == Party.CHILD)
                .toList();
        List<PersonColumns> adults = slots.values().stream()
                .filter(slot -> slot.party() != Party.CHILD)
                .toList();
        int roleColumn = -1;
        for (ColumnHeading heading : headings) {
            if (heading.field() == Field.ROLE) {
                roleColumn = heading.column();
            } else if (heading.field() == Field.CONTACT && heading.party() != Party.CHILD) {
                ownerOf(heading, adults).ifPresent(slot -> slot.columns().add(heading));
            } else if (!heading.names() && (heading.party() == Party.CHILD || heading.party() == Party.UNSAID)) {
                ownerOf(heading, children).ifPresent(slot -> slot.columns().add(heading));
            }
        }
        InvalidInput.unless(
                children.stream().map(slot -> slot.has(Field.CLASS)).distinct().count() <= 1,
                "it is not clear whose class the class column gives; give each child's column its own");
        return slots.isEmpty()
                ? Optional.empty()
                : Optional.of(new SheetLayout(
                        row,
                        children,
                        adults,
                        roleColumn,
                        ignored.stream().filter(text -> !text.isEmpty()).toList()));
    }

    /** Whether one row has room for all of a child's parents. */
    boolean wide() {
        List<PersonColumns> parents =
                adults.stream().filter(slot -> slot.party() == Party.PARENT).toList();
        return parents.size() > 1
                || parents.stream().anyMatch(slot -> slot.lead().plural());
    }

    int understood() {
        return (int) header.cells().stream().filter(cell -> !cell.isEmpty()).count() - ignored.size();
    }

    /** Whose name a column headed just {@code Name} holds: theirs whom no other column names. */
    private static Party unsaid(List<ColumnHeading> headings, String sheetName) {
        Set<Party> named = headings.stream()
                .filter(ColumnHeading::names)
                .map(ColumnHeading::party)
                .collect(Collectors.toSet());
        if (named.contains(Party.CHILD)) {
            return named.contains(Party.PARENT) ? Party.UNSAID : Party.PARENT;
        }
        if (named.contains(Party.PARENT)) {
            return Party.CHILD;
        }
        if (headings.stream().anyMatch(heading -> heading.field() == Field.ROLE)
                || NameMatcher.key(sheetName).matches("staff|teachers")) {
            return Party.STAFF;
        }
        return headings.stream().anyMatch(heading -> heading.field() == Field.CLASS) ? Party.CHILD : Party.UNSAID;
    }

    /** The person whom the heading names or numbers, else the nearest to its left. */
    private static Optional<PersonColumns> ownerOf(ColumnHeading heading, List<PersonColumns> slots) {
        List<PersonColumns> possible = slots.stream()
                .filter(slot -> heading.party() == Party.UNSAID || slot.party() == heading.party())
                .toList();
        return possible.stream()
                .filter(slot -> slot.lead().owner().equals(heading.owner()))
                .findFirst()
                .or(() -> possible.stream()
                        .filter(slot -> !heading.ordinal().isEmpty()
                                && slot.lead().ordinal().equals(heading.ordinal()))
                        .findFirst())
                .or(() -> possible.stream()
                        .filter(slot -> slot.lead().column() < heading.column())
                        .reduce((left, right) -> right))
                .or(() -> possible.stream().findFirst());
    }
}
