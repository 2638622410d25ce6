package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.Ids;
import org.crier.model.people.Role;

/** Makes the people of a file out of its rows. Two mentions are one person only on evidence. */
final class PersonDeduplicator {
    private static final int MOST_NAMED = 10;
    /** A number that more adults than these share is the school's own, or a filler. */
    private static final int LARGEST_HOUSEHOLD = 4;

    private final ChildDeduplicator childDeduplicator = new ChildDeduplicator();
    private final Map<String, Child> children = new LinkedHashMap<>();
    private final Map<String, Adult> adults = new LinkedHashMap<>();
    private final List<CustodyRemark> remarks = new ArrayList<>();
    private final Set<String> fillerMarks = new HashSet<>();

    PersonDeduplicator(List<PlacedRow> rows, ContactDigest digests) {
        fillerMarks.addAll(digests.commonFillers());
        rows.forEach(row -> fillerMarks.addAll(row.row().fillerMarks()));
        rows.stream()
                .flatMap(PlacedRow::parents)
                .map(RosterRow.ListedAdult::adult)
                .collect(Collectors.groupingBy(
                        Adult::mark, Collectors.mapping(adult -> NameMatcher.key(adult.name()), Collectors.toSet())))
                .forEach((mark, names) -> {
                    if (names.size() > LARGEST_HOUSEHOLD) {
                        fillerMarks.add(mark);
                    }
                });
        // Rows that give only a child's id come after those that give the name.
        rows.stream()
                .sorted(Comparator.comparing(row -> row.row().children().stream()
                        .anyMatch(child -> child.name().isEmpty())))
                .forEach(this::add);
    }

    ParsedRoster roster(
            boolean givesGroups,
            List<String> notes,
            List<UnreadColumn> unread,
            List<CustodyRemark.Loose> looseRemarks) {
        Roster roster = Roster.EMPTY.with(List.copyOf(children.values()), List.copyOf(adults.values()));
        roster.requireRoomForAll("");
        return new ParsedRoster(
                roster,
                givesGroups,
                Stream.of(unreachable(), childDeduplicator.notes(), namesakeParents(), notes)
                        .flatMap(List::stream)
                        .toList(),
                remarks,
                looseRemarks,
                fillerMarks,
                unread);
    }

    private void add(PlacedRow row) {
        List<Child> named = row.row().children().stream()
                .map(child -> {
                    Child known = childDeduplicator.add(child, row);
                    return new Child(
                            known.id(),
                            known.name(),
                            known.number(),
                            known.className(),
                            child.groups(),
                            List.of(),
                            known.birth(),
                            null);
                })
                .toList();
        List<String> parentIds = new ArrayList<>();
        for (RosterRow.ListedAdult listed : row.row().adults()) {
            Adult adult = identified(listed, named);
            adults.merge(
                    adult.id(),
                    adult,
                    (first, again) -> new Adult(
                            first.id(),
                            first.name(),
                            first.role(),
                            first.mark(),
                            union(first.classes(), again.classes())));
            if (adult.role() == Role.PARENT) {
                parentIds.add(adult.id());
            }
        }
        for (CustodyColumns.Found found : row.custody()) {
            List<String> contacts = row.parents()
                    .filter(listed -> listed.slot().equals(found.contact()))
                    .map(listed -> identified(listed, named).id())
                    .toList();
            named.forEach(child -> remarks.add(found.remark().about(child.id(), contacts)));
        }
        named.forEach(child -> children.merge(
                child.id(),
                child.withParents(parentIds),
                (first, again) -> new Child(
                        first.id(),
                        first.name(),
                        first.number(),
                        first.className(),
                        union(first.groups(), again.groups()),
                        union(first.parentIds(), again.parentIds()),
                        first.birth(),
                        null)));
    }

    /** A name alone never joins two families: without an id or a phone number a parent is known by their row's first child. */
    private Adult identified(RosterRow.ListedAdult listed, List<Child> named) {
        Adult adult = listed.adult();
        String mark = fillerMarks.contains(adult.mark()) ? "" : adult.mark();
        String evidence = !listed.number().isEmpty()
                ? "#" + listed.number()
                : mark.isEmpty() && adult.role() == Role.PARENT ? named.get(0).id() : mark;
        return new Adult(
                Ids.of(adult.roleName(), NameMatcher.key(adult.name()), evidence),
                adult.name(),
                adult.role(),
                mark,
                adult.classes().stream().distinct().toList());
    }

    private List<String> unreachable() {
        List<String> alone = children.values().stream()
                .filter(child -> child.parentIds().isEmpty())
                .map(Child::label)
                .toList();
        if (!alone.isEmpty() && alone.size() == children.size()) {
            return List.of(
                    "The file gives no parents at all, so it adds nobody to write to. It needs a column of parents' names, headed Parent, Mother, Father or Guardian.");
        }
        return alone.isEmpty()
                ? List.of()
                : List.of("The file gives no parent for " + Words.some(alone, MOST_NAMED) + ".");
    }

    private List<String> namesakeParents() {
        return adults.values().stream()
                .filter(adult -> adult.role() == Role.PARENT)
                .collect(Collectors.groupingBy(
                        adult -> NameMatcher.key(adult.name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .map(
                        same -> same.size() + " parents are named "
                                + same.get(0).name()
                                + ", and each has their own link. If they are one person, give the same phone number in each row.")
                .toList();
    }

    private static List<String> union(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
