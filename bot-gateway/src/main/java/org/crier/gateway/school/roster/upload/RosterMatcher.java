package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.people.Role;

/** Finds the people of a file who are on the roster already. Whoever is recognised keeps their id, and with it their link and account. */
final class RosterMatcher {
    final PersonPairer<Child> children;
    final PersonPairer<Adult> adults;

    private final Map<String, Adult> adultsById = new HashMap<>();
    private final Map<String, List<Child>> childrenByParent = new HashMap<>();

    RosterMatcher(Roster listed, Roster known) {
        for (Roster roster : List.of(listed, known)) {
            roster.adults().forEach(adult -> adultsById.put(adult.id(), adult));
            roster.children()
                    .forEach(child -> child.parentIds()
                            .forEach(id -> childrenByParent
                                    .computeIfAbsent(id, none -> new ArrayList<>())
                                    .add(child)));
        }
        children = new PersonPairer<>(listed.children(), known.children())
                .by(
                        child -> child.number().isEmpty() ? "" : NameMatcher.key(child.name()) + "/" + child.number(),
                        (one, other) -> true)
                .by(RosterMatcher::nameAndClass, (one, other) -> related(one, other, RosterMatcher::sameMark))
                .by(
                        RosterMatcher::nameAndClass,
                        (one, other) -> one.parentIds().isEmpty()
                                || other.parentIds().isEmpty()
                                || related(one, other, RosterMatcher::sameName))
                .by(
                        child -> NameMatcher.key(child.name()),
                        (one, other) -> related(one, other, RosterMatcher::sameMark)
                                || related(one, other, RosterMatcher::samePerson)
                                || (one.parentIds().isEmpty()
                                        && other.parentIds().isEmpty()));
        adults = new PersonPairer<>(listed.adults(), known.adults())
                .by(
                        adult -> adult.mark().isEmpty() ? "" : roleAndName(adult) + "/" + adult.mark(),
                        (one, other) -> true)
                .by(
                        RosterMatcher::roleAndName,
                        (one, other) -> one.role() == Role.PARENT ? shareChild(one, other) : samePerson(one, other))
                .by(
                        Adult::mark,
                        (one, other) -> shareChild(one, other)
                                && NameMatcher.alike(NameMatcher.key(one.name()), NameMatcher.key(other.name())));
    }

    /** A name and a class do not identify a child: next year's namesake must not inherit this year's parents. */
    private boolean related(Child one, Child other, BiPredicate<Adult, Adult> same) {
        return parents(one).anyMatch(parent -> parents(other).anyMatch(candidate -> same.test(parent, candidate)));
    }

    private boolean shareChild(Adult listed, Adult known) {
        return childrenByParent.getOrDefault(listed.id(), List.of()).stream()
                .flatMap(child -> children.knownAs(child).stream())
                .anyMatch(child -> child.parentIds().contains(known.id()));
    }

    private Stream<Adult> parents(Child child) {
        return child.parentIds().stream().map(adultsById::get).filter(Objects::nonNull);
    }

    private static boolean samePerson(Adult one, Adult other) {
        return sameName(one, other) && (one.mark().isEmpty() || other.mark().isEmpty() || sameMark(one, other));
    }

    private static boolean sameMark(Adult one, Adult other) {
        return !one.mark().isEmpty() && one.mark().equals(other.mark());
    }

    private static boolean sameName(Adult one, Adult other) {
        return NameMatcher.key(one.name()).equals(NameMatcher.key(other.name()));
    }

    private static String nameAndClass(Child child) {
        return NameMatcher.key(child.name()) + "/" + NameMatcher.key(child.className());
    }

    private static String roleAndName(Adult adult) {
        return adult.roleName() + "/" + NameMatcher.key(adult.name());
    }
}
