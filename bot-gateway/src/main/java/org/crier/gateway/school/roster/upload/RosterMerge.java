package org.crier.gateway.school.roster.upload;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.model.people.Role;

/**
 * The roster after a file has been merged into it.
 *
 * @param roster with everybody of the file whom nothing forbids; only forbidden and wrong ties are gone
 * @param notes what the admin must hear of the merge, in plain text
 */
record RosterMerge(Roster roster, RosterRemoval removal, List<String> notes) {

    /** A file speaks only for the kinds of people that it lists: one without staff removes no staff. */
    static RosterMerge of(Roster known, ParsedRoster listing) {
        Roster families = known.withUndecidedTies();
        RosterMatcher matcher = new RosterMatcher(listing, families);
        PermittedTies permitted = new PermittedTies(known, listing, matcher);
        Map<String, Adult> adults = new LinkedHashMap<>();
        families.adults().forEach(adult -> adults.put(adult.id(), adult));
        permitted.adults().forEach(adult -> adults.put(adult.id(), adult));

        Set<Role> roles = listing.roster().adults().stream().map(Adult::role).collect(Collectors.toSet());
        Set<String> gone = new HashSet<>();
        matcher.adults.unlisted().stream()
                .filter(adult -> roles.contains(adult.role()))
                .forEach(adult -> gone.add(adult.id()));
        if (!listing.roster().children().isEmpty()) {
            matcher.children.unlisted().forEach(child -> gone.add(child.id()));
        }

        Map<String, Child> children = new LinkedHashMap<>();
        families.children().forEach(child -> children.put(child.id(), permitted.kept(child)));
        Set<RosterRemoval.Tie> ties = new HashSet<>();
        for (Child child : permitted.children()) {
            Child before = children.getOrDefault(child.id(), child);
            children.put(child.id(), updated(before, child, listing.givesGroups()));
            before.parentIds().stream()
                    .filter(id ->
                            roles.contains(Role.PARENT) && !child.parentIds().contains(id) && !gone.contains(id))
                    .forEach(id -> ties.add(new RosterRemoval.Tie(child.id(), id)));
        }

        Set<String> parents = children.values().stream()
                .flatMap(child -> child.parentIds().stream())
                .collect(Collectors.toSet());
        adults.values().removeIf(adult -> adult.role() == Role.PARENT && !parents.contains(adult.id()));
        Set<String> stillParents = children.values().stream()
                .filter(child -> !gone.contains(child.id()))
                .flatMap(child ->
                        child.parentIds().stream().filter(id -> !ties.contains(new RosterRemoval.Tie(child.id(), id))))
                .collect(Collectors.toSet());
        parents.stream().filter(id -> !stillParents.contains(id)).forEach(gone::add);
        gone.removeIf(id -> !adults.containsKey(id) && !children.containsKey(id));
        ties.removeIf(tie -> gone.contains(tie.parentId()));
        return new RosterMerge(
                known.with(List.copyOf(children.values()), List.copyOf(adults.values()))
                        .withRulings(permitted.rulings(children.keySet())),
                new RosterRemoval(gone, ties),
                Stream.of(permitted.notes(), matcher.notes, listing.notes())
                        .flatMap(List::stream)
                        .toList());
    }

    static Child updated(Child before, Child listed, boolean givesGroups) {
        return new Child(
                before.id(),
                listed.name(),
                either(listed.number(), before.number()),
                either(listed.className(), before.className()),
                givesGroups || !listed.groups().isEmpty() ? listed.groups() : before.groups(),
                Stream.concat(before.parentIds().stream(), listed.parentIds().stream())
                        .distinct()
                        .toList(),
                listed.birth() == null ? before.birth() : listed.birth(),
                listed.custodyWords());
    }

    private static String either(String listed, String before) {
        return listed.isEmpty() ? before : listed;
    }
}
