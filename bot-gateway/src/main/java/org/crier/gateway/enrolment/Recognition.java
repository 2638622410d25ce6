package org.crier.gateway.enrolment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.crier.gateway.roster.Adult;
import org.crier.gateway.roster.Child;
import org.crier.gateway.roster.Names;
import org.crier.gateway.roster.Roster;
import org.crier.model.people.Role;

/** Who of a file is on the roster already. Whoever is recognised keeps their id, and with it their link and account. */
final class Recognition {
    final Pairing<Child> children;
    final Pairing<Adult> adults;

    private final Map<String, Adult> adultsById = new HashMap<>();
    private final Map<String, List<Child>> childrenByParent = new HashMap<>();

    Recognition(Roster listed, Roster known) {
        for (Roster roster : List.of(listed, known)) {
            roster.adults().forEach(adult -> adultsById.put(adult.id(), adult));
            roster.children()
                    .forEach(child -> child.parentIds()
                            .forEach(id -> childrenByParent
                                    .computeIfAbsent(id, none -> new ArrayList<>())
                                    .add(child)));
        }
        children = new Pairing<>(listed.children(), known.children())
                .by(
                        child -> child.number().isEmpty() ? "" : Names.key(child.name()) + "/" + child.number(),
                        (one, other) -> true)
                .by(Recognition::nameAndClass, (one, other) -> related(one, other, Recognition::sameMark))
                .by(
                        Recognition::nameAndClass,
                        (one, other) -> one.parentIds().isEmpty()
                                || other.parentIds().isEmpty()
                                || related(one, other, Recognition::sameName))
                .by(
                        child -> Names.key(child.name()),
                        (one, other) -> related(one, other, Recognition::sameMark)
                                || related(one, other, Recognition::samePerson)
                                || (one.parentIds().isEmpty()
                                        && other.parentIds().isEmpty()));
        adults = new Pairing<>(listed.adults(), known.adults())
                .by(
                        adult -> adult.mark().isEmpty() ? "" : roleAndName(adult) + "/" + adult.mark(),
                        (one, other) -> true)
                .by(
                        Recognition::roleAndName,
                        (one, other) -> one.role() == Role.PARENT ? shareChild(one, other) : samePerson(one, other))
                .by(
                        Adult::mark,
                        (one, other) ->
                                shareChild(one, other) && Names.alike(Names.key(one.name()), Names.key(other.name())));
    }

    /** A name and a class do not make a child: next year's namesake must not inherit this year's parents. */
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
        return Names.key(one.name()).equals(Names.key(other.name()));
    }

    private static String nameAndClass(Child child) {
        return Names.key(child.name()) + "/" + Names.key(child.className());
    }

    private static String roleAndName(Adult adult) {
        return adult.roleName() + "/" + Names.key(adult.name());
    }
}
