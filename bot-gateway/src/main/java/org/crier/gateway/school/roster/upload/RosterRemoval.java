package org.crier.gateway.school.roster.upload;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterMember;

/** What is on the roster but not in a file. It goes only when an admin says so. */
record RosterRemoval(Set<String> ids, Set<Tie> ties) {
    /** A parent who stays on the roster, but no longer for this child. */
    record Tie(String childId, String parentId) {}

    boolean nothing() {
        return ids.isEmpty() && ties.isEmpty();
    }

    Roster applyTo(Roster roster) {
        return roster.with(
                roster.children().stream()
                        .filter(child -> !ids.contains(child.id()))
                        .map(child -> child.withParents(child.parentIds().stream()
                                .filter(id -> !ids.contains(id) && !ties.contains(new Tie(child.id(), id)))
                                .toList()))
                        .toList(),
                roster.adults().stream()
                        .filter(adult -> !ids.contains(adult.id()))
                        .toList());
    }

    List<String> describe(Roster roster) {
        Stream<String> children = roster.children(ids).stream().map(Child::label);
        Stream<String> adults = RosterMember.all(roster, Map.of()).stream()
                .filter(member -> ids.contains(member.adult().id()))
                .map(RosterMember::label);
        Stream<String> cut = ties.stream()
                .flatMap(tie -> roster
                        .adult(tie.parentId())
                        .flatMap(parent -> roster.child(tie.childId())
                                .map(child -> parent.name() + " as a parent of " + child.label()))
                        .stream())
                .sorted();
        return Stream.of(children, adults, cut).flatMap(lines -> lines).toList();
    }
}
