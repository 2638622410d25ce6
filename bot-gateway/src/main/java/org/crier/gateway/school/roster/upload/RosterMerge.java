package org.crier.gateway.school.roster.upload;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param roster with everybody of the file, and nobody removed
 */
record RosterMerge(Roster roster, RosterRemoval removal) {
    /** A file speaks only for the kinds of people that it lists: one without staff removes no staff. */
    static RosterMerge of(Roster known, ParsedRoster listing) {
        Roster listed = listing.roster();
        RosterMatcher recognition = new RosterMatcher(listed, known);
        Map<String, Adult> adults = new LinkedHashMap<>();
        known.adults().forEach(adult -> adults.put(adult.id(), adult));
        Map<String, String> adultIds = new HashMap<>();
        for (Adult adult : listed.adults()) {
            Optional<Adult> before = recognition.adults.knownAs(adult);
            String id = before.map(Adult::id).orElseGet(() -> known.freshId(adult.id()));
            adultIds.put(adult.id(), id);
            adults.put(
                    id,
                    new Adult(
                            id,
                            adult.name(),
                            adult.role(),
                            either(adult.mark(), before.map(Adult::mark).orElse(""))));
        }
        Set<Role> roles = listed.adults().stream().map(Adult::role).collect(Collectors.toSet());
        Set<String> gone = new HashSet<>();
        recognition.adults.unlisted().stream()
                .filter(adult -> roles.contains(adult.role()))
                .forEach(adult -> gone.add(adult.id()));
        if (!listed.children().isEmpty()) {
            recognition.children.unlisted().forEach(child -> gone.add(child.id()));
        }

        Map<String, Child> children = new LinkedHashMap<>();
        known.children().forEach(child -> children.put(child.id(), child));
        Set<RosterRemoval.Tie> ties = new HashSet<>();
        for (Child child : listed.children()) {
            Child before = recognition
                    .children
                    .knownAs(child)
                    .orElseGet(() -> new Child(known.freshId(child.id()), child.name(), "", "", List.of(), List.of()));
            List<String> parentIds =
                    child.parentIds().stream().map(adultIds::get).toList();
            children.put(before.id(), updated(before, child, parentIds, listing.givesGroups()));
            before.parentIds().stream()
                    .filter(id -> roles.contains(Role.PARENT) && !parentIds.contains(id) && !gone.contains(id))
                    .forEach(id -> ties.add(new RosterRemoval.Tie(before.id(), id)));
        }
        Set<String> stillParents = children.values().stream()
                .filter(child -> !gone.contains(child.id()))
                .flatMap(child -> child.parentIds().stream())
                .collect(Collectors.toSet());
        known.children(gone).stream()
                .flatMap(child -> child.parentIds().stream())
                .filter(id -> !stillParents.contains(id))
                .forEach(gone::add);
        return new RosterMerge(
                known.with(List.copyOf(children.values()), List.copyOf(adults.values())),
                new RosterRemoval(gone, ties));
    }

    private static Child updated(Child before, Child listed, List<String> parentIds, boolean givesGroups) {
        return new Child(
                before.id(),
                listed.name(),
                either(listed.number(), before.number()),
                either(listed.className(), before.className()),
                givesGroups || !listed.groups().isEmpty() ? listed.groups() : before.groups(),
                Stream.concat(before.parentIds().stream(), parentIds.stream())
                        .distinct()
                        .toList());
    }

    private static String either(String listed, String before) {
        return listed.isEmpty() ? before : listed;
    }
}
