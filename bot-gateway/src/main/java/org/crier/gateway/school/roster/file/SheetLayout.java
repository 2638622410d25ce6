package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.ColumnHeading.Party;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;

/**
 * Which columns of a sheet describe whom.
 *
 * @param headings those that were understood
 * @param roleColumn -1 without one
 * @param classColumns all that name a class, which in a row of staff are the classes that they teach
 * @param unread the columns whose headings were not understood
 */
record SheetLayout(
        Row header,
        List<ColumnHeading> headings,
        List<PersonColumns> children,
        List<PersonColumns> adults,
        int roleColumn,
        List<Integer> classColumns,
        List<Integer> unread) {

    /** Empty if this row is no header, such as a title above it. */
    static Optional<SheetLayout> read(Row row, List<Optional<ColumnHeading>> columns, String sheetName) {
        List<ColumnHeading> headings =
                new ArrayList<>(columns.stream().flatMap(Optional::stream).toList());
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
                    !slot.has(name.field())
                            || row.cells().stream()
                                            .filter(row.cell(name.column())::equals)
                                            .count()
                                    == 1,
                    "two columns are headed “" + row.cell(name.column())
                            + "”; number them, as in Parent 1 and Parent 2");
            if (!slot.has(name.field())) {
                slot.columns().add(name);
            }
        }
        // A list of contacts may name its students by their ids alone.
        if (slots.values().stream().anyMatch(slot -> slot.party() == Party.PARENT)
                && slots.values().stream().noneMatch(slot -> slot.party() == Party.CHILD)) {
            headings.stream()
                    .filter(heading -> heading.field() == Field.NUMBER && !heading.ofAdult())
                    .findFirst()
                    .ifPresent(id -> slots.put("child", new PersonColumns(id.of(Party.CHILD), new ArrayList<>())));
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
            } else if (heading.ofAdult()) {
                ownersOf(heading, headings, adults)
                        .forEach(slot -> slot.columns().add(heading));
            } else if (!heading.names() && (heading.party() == Party.CHILD || heading.party() == Party.UNSAID)) {
                ownerOf(heading, children).ifPresent(slot -> slot.columns().add(heading));
            }
        }
        InvalidInput.unless(
                children.stream().map(slot -> slot.has(Field.CLASS)).distinct().count() <= 1,
                "it is not clear whose class the class column gives; give each child's column its own");
        Set<Integer> used = slots.values().stream()
                .flatMap(slot -> slot.columns().stream())
                .map(ColumnHeading::column)
                .collect(Collectors.toSet());
        List<Integer> classColumns = headings.stream()
                .filter(heading -> heading.field() == Field.CLASS)
                .map(ColumnHeading::column)
                .toList();
        List<Integer> unread = IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).isEmpty()
                        || (columns.get(column).orElseThrow().names() && !used.contains(column)))
                .boxed()
                .toList();
        return slots.isEmpty()
                ? Optional.empty()
                : Optional.of(new SheetLayout(row, headings, children, adults, roleColumn, classColumns, unread));
    }

    /** For a sheet in which nobody is listed, and which is only searched for words about custody. */
    static SheetLayout ofNobody(Row header, List<Optional<ColumnHeading>> columns) {
        List<ColumnHeading> headings =
                columns.stream().flatMap(Optional::stream).toList();
        List<Integer> unread = IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).isEmpty())
                .boxed()
                .toList();
        return new SheetLayout(header, headings, List.of(), List.of(), -1, List.of(), unread);
    }

    List<PersonColumns> parents() {
        return adults.stream().filter(slot -> slot.party() == Party.PARENT).toList();
    }

    /** Whether one row has room for all of a child's parents. */
    boolean wide() {
        return parents().size() > 1
                || parents().stream().anyMatch(slot -> slot.lead().plural());
    }

    int understood() {
        return header.cells().size() - unread.size();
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

    /** A lone phone or court order that stands beside all the parents, and names none of them, is the whole family's. */
    private static List<PersonColumns> ownersOf(
            ColumnHeading heading, List<ColumnHeading> headings, List<PersonColumns> adults) {
        List<PersonColumns> parents =
                adults.stream().filter(slot -> slot.party() == Party.PARENT).toList();
        List<PersonColumns> possible =
                heading.field() == Field.CONTACT || heading.field() == Field.NUMBER || parents.isEmpty()
                        ? adults
                        : parents;
        boolean anyones = heading.party() == Party.CHILD || (heading.party() == Party.PARENT && parents.isEmpty());
        Optional<PersonColumns> owner = ownerOf(anyones ? heading.of(Party.UNSAID) : heading, possible);
        if (parents.size() < 2
                || heading.field() == Field.NUMBER
                || !heading.ordinal().isEmpty()
                || owner.filter(slot -> slot.party() != Party.PARENT
                                || slot.lead().owner().equals(heading.owner()))
                        .isPresent()) {
            return owner.stream().toList();
        }
        int first = parents.get(0).lead().column();
        int last = parents.get(parents.size() - 1).lead().column();
        boolean eachHasOwn = headings.stream()
                .anyMatch(other -> other.field() == heading.field()
                        && other.column() > first
                        && other.column() < last
                        && other.owner().isEmpty());
        return eachHasOwn && heading.column() > first ? owner.stream().toList() : parents;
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
