package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.ColumnHeading.Field;
import org.crier.gateway.school.roster.file.ColumnHeading.Party;
import org.crier.model.InvalidInput;
import org.crier.model.people.Role;
import org.crier.runtime.files.Spreadsheet.Row;

/** The people whom one row names, as yet without ids. Each parent is a parent of each child. */
record RosterRow(List<Child> children, List<Adult> adults) {
    static RosterRow read(Row row, SheetLayout layout) {
        InvalidInput.unless(
                row.cells().size() <= layout.header().cells().size(),
                "it has more cells than there are headings, so its columns may have slipped");
        List<Child> children = layout.children().stream()
                .flatMap(slot -> children(row, slot).stream())
                .toList();
        Optional<Role> stated = layout.adults().size() == 1 ? role(row.cell(layout.roleColumn())) : Optional.empty();
        List<Adult> adults = layout.adults().stream()
                .flatMap(slot ->
                        adults(row, slot, stated.orElse(slot.party() == Party.STAFF ? Role.STAFF : Role.PARENT))
                                .stream())
                .toList();
        InvalidInput.unless(
                !children.isEmpty() || adults.stream().noneMatch(adult -> adult.role() == Role.PARENT),
                "it has a parent but no student; write the child's name on each of their rows");
        return new RosterRow(children, adults);
    }

    private static List<Child> children(Row row, PersonColumns slot) {
        List<String> names = slot.names(row);
        if (names.isEmpty()) {
            return List.of();
        }
        boolean several = names.size() > 1;
        List<String> classes = PersonColumns.split(String.join(" ", slot.cells(row, Field.CLASS)), several);
        List<String> numbers = PersonColumns.split(String.join(";", slot.cells(row, Field.NUMBER)), several);
        List<String> groups = PersonColumns.split(String.join(";", slot.cells(row, Field.GROUPS)), true);
        InvalidInput.unless(
                !several || groups.isEmpty(),
                "it is not clear which of its students is in which group; give each their own row");
        List<Child> children = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<String> further = several
                    ? List.of()
                    : Stream.concat(classes.stream().skip(1), groups.stream())
                            .distinct()
                            .toList();
            String number = own(numbers, i, names.size(), "ids").replaceFirst("^0+(?=.)", "");
            children.add(
                    new Child("", names.get(i), number, own(classes, i, names.size(), "classes"), further, List.of()));
        }
        return children;
    }

    private static List<Adult> adults(Row row, PersonColumns slot, Role role) {
        List<String> names = slot.names(row);
        List<String> cells = slot.cells(row, Field.CONTACT);
        InvalidInput.unless(
                !names.isEmpty() || cells.isEmpty(), "it has a phone number or address, but no name for it");
        List<String> contacts = cells.isEmpty() ? List.of() : PersonColumns.split(cells.get(0), names.size() > 1);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Adult(
                        "", names.get(i), role, ContactDigest.of(own(contacts, i, names.size(), "phone numbers"))))
                .toList();
    }

    /** A cell gives one value for all the names beside it, or one for each. */
    private static String own(List<String> values, int index, int names, String what) {
        InvalidInput.unless(
                names == 1 || values.size() <= 1 || values.size() == names,
                "it has " + names + " names but " + values.size() + " " + what);
        return values.isEmpty() ? "" : values.get(Math.min(index, values.size() - 1));
    }

    private static Optional<Role> role(String cell) {
        return switch (NameMatcher.key(cell)) {
            case "" -> Optional.empty();
            case "parent", "guardian", "carer", "mother", "father" -> Optional.of(Role.PARENT);
            case "staff", "teacher", "assistant" -> Optional.of(Role.STAFF);
            case "admin" -> Optional.of(Role.ADMIN);
            default -> throw new InvalidInput("the role must be parent, staff or admin");
        };
    }
}
