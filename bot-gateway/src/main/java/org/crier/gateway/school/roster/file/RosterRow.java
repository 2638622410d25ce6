package org.crier.gateway.school.roster.file;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.crier.telegram.text.Html;

/**
 * The people whom one row names, as yet without ids. Each parent is a parent of each child.
 *
 * @param leftOut those who get no link, each with the reason
 * @param fillerMarks digests of its filler phone numbers
 */
record RosterRow(List<Child> children, List<ListedAdult> adults, List<String> leftOut, Set<String> fillerMarks) {

    /**
     * @param number the school's own id for them, if any
     * @param kin "mother" or "father", where the row says so
     * @param slot the columns that describe them
     */
    record ListedAdult(Adult adult, String number, String kin, PersonColumns slot) {}

    /** @param section the class of a row that names none: the heading above it, or its sheet's name */
    static RosterRow read(Row row, SheetLayout layout, String section, LocalDate today, ContactDigest digests) {
        InvalidInput.unless(
                row.cells().size() <= layout.header().cells().size(),
                "it has more cells than there are headings, so its columns may have slipped");
        List<Child> children = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (PersonColumns slot : layout.children()) {
            List<Child> named = children(row, slot, section, digests);
            if (new ChildDates(row, slot).hasLeft(layout.header(), today)
                    || named.stream()
                            .anyMatch(child -> NameMatcher.key(child.className())
                                    .matches("left|leavers?|alumni|withdrawn|graduated"))) {
                named.forEach(child -> leftOut.add(child.label() + ", who has left"));
            } else {
                children.addAll(named);
            }
        }
        boolean onlyLeavers = children.isEmpty() && !leftOut.isEmpty();
        List<String> taught = children.isEmpty() && !onlyLeavers
                ? PersonColumns.split(
                        layout.classColumns().stream().map(row::cell).collect(Collectors.joining(" ")), true)
                : children.stream()
                        .map(Child::className)
                        .filter(name -> !name.isEmpty())
                        .toList();
        Optional<Role> stated = layout.adults().size() == 1 ? role(row.cell(layout.roleColumn())) : Optional.empty();

        List<ListedAdult> adults = new ArrayList<>();
        for (PersonColumns slot : layout.adults()) {
            Role role = stated.orElse(slot.party() == Party.STAFF ? Role.STAFF : Role.PARENT);
            for (Adult adult : adults(row, slot, role, role == Role.PARENT ? List.of() : taught, digests)) {
                Optional<String> other = role == Role.PARENT ? slot.otherRelationship(row) : Optional.empty();
                other.ifPresent(what -> leftOut.add(adult.name() + ", listed as " + Html.shorten(what, 30)));
                if (role != Role.PARENT || (!onlyLeavers && other.isEmpty())) {
                    adults.add(new ListedAdult(
                            adult,
                            String.join(";", slot.cells(row, Field.NUMBER)),
                            slot.cells(row, Field.RELATIONSHIP).stream()
                                    .map(NameMatcher::key)
                                    .filter(kin -> kin.matches("mother|father"))
                                    .findFirst()
                                    .orElse(""),
                            slot));
                }
            }
        }
        InvalidInput.unless(
                !children.isEmpty()
                        || adults.stream().noneMatch(listed -> listed.adult().role() == Role.PARENT),
                "it has a parent but no student; write the child's name on each of their rows");
        Set<String> fillers = layout.adults().stream()
                .flatMap(slot -> slot.cells(row, Field.CONTACT).stream())
                .filter(cell -> ContactDigest.filler(cell) && cell.matches(".*(?:@|(?:\\d\\D*){4}).*"))
                .map(digests::of)
                .collect(Collectors.toSet());
        return new RosterRow(children, adults, leftOut, fillers);
    }

    /** In a list of contacts a child has an id and no name. */
    private static List<Child> children(Row row, PersonColumns slot, String section, ContactDigest digests) {
        List<String> names = slot.lead().names()
                ? slot.names(row)
                : slot.cells(row, Field.NUMBER).isEmpty() ? List.of() : List.of("");
        if (names.isEmpty()) {
            return List.of();
        }
        boolean several = names.size() > 1;
        List<String> classes = PersonColumns.split(className(row, slot, section), several);
        List<String> numbers = PersonColumns.split(
                slot.cells(row, Field.NUMBER).stream().findFirst().orElse(""), several);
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
            children.add(new Child(
                    "",
                    names.get(i),
                    number,
                    own(classes, i, names.size(), "classes"),
                    further,
                    List.of(),
                    several ? null : new ChildDates(row, slot).birth(digests),
                    null));
        }
        return children;
    }

    /** "3B" names its year already; "B" does not. */
    private static String className(Row row, PersonColumns slot, String section) {
        String name = String.join(" ", slot.cells(row, Field.CLASS));
        String year = String.join(" ", slot.cells(row, Field.YEAR));
        if (!slot.has(Field.CLASS) && year.isEmpty()) {
            return section;
        }
        return name.length() <= 1 ? (year + " " + name).strip() : name;
    }

    private static List<Adult> adults(
            Row row, PersonColumns slot, Role role, List<String> classes, ContactDigest digests) {
        List<String> names = slot.names(row);
        List<String> contacts = slot.headings(Field.CONTACT).stream()
                .sorted(Comparator.comparing(
                        heading -> !heading.owner().equals(slot.lead().owner())))
                .map(heading -> row.cell(heading.column()))
                .filter(cell -> !ContactDigest.filler(cell))
                .findFirst()
                .map(cell -> PersonColumns.split(cell, names.size() > 1))
                .orElse(List.of());
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    String contact = own(contacts, i, names.size(), "phone numbers");
                    return new Adult(
                            "", names.get(i), role, ContactDigest.filler(contact) ? "" : digests.of(contact), classes);
                })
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
