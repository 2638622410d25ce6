package org.crier.gateway.school.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.people.Role;

/** Changes to single people. Each leaves the roster as it is when made a second time. */
public final class RosterEdits {
    private RosterEdits() {}

    public static Roster put(Roster roster, Child child) {
        return roster.with(replacing(roster.children(), child, Child::id), roster.adults());
    }

    public static Roster put(Roster roster, Adult adult) {
        return roster.with(roster.children(), replacing(roster.adults(), adult, Adult::id));
    }

    public static Roster link(Roster roster, Child child, Adult parent) {
        InvalidInput.unless(parent.role() == Role.PARENT, parent.name() + " is not a parent.");
        return put(
                put(roster, parent),
                child.withParents(Stream.concat(child.parentIds().stream(), Stream.of(parent.id()))
                        .toList()));
    }

    public static Roster unlink(Roster roster, Child child, String parentId) {
        return withoutChildless(put(
                roster,
                child.withParents(child.parentIds().stream()
                        .filter(id -> !id.equals(parentId))
                        .toList())));
    }

    /** Removes a child or an adult, and any parent who then has no child here. */
    public static Roster remove(Roster roster, String personId) {
        return withoutChildless(roster.with(
                roster.children().stream()
                        .filter(child -> !child.id().equals(personId))
                        .map(child -> child.withParents(child.parentIds().stream()
                                .filter(id -> !id.equals(personId))
                                .toList()))
                        .toList(),
                roster.adults().stream()
                        .filter(adult -> !adult.id().equals(personId))
                        .toList()));
    }

    private static Roster withoutChildless(Roster roster) {
        Set<String> parents = roster.children().stream()
                .flatMap(child -> child.parentIds().stream())
                .collect(Collectors.toSet());
        return roster.with(
                roster.children(),
                roster.adults().stream()
                        .filter(adult -> adult.role() != Role.PARENT || parents.contains(adult.id()))
                        .toList());
    }

    private static <T> List<T> replacing(List<T> people, T person, Function<T, String> id) {
        Map<String, T> byId = new LinkedHashMap<>();
        people.forEach(each -> byId.put(id.apply(each), each));
        byId.put(id.apply(person), person);
        return List.copyOf(byId.values());
    }
}
