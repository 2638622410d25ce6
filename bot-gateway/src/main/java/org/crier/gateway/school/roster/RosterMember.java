package org.crier.gateway.school.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An adult of the roster as admins see them.
 *
 * @param students the names of a parent's children
 * @param classes of those children
 */
public record RosterMember(Adult adult, List<String> students, List<String> classes, InviteState inviteState) {
    public static List<RosterMember> all(Roster roster, Map<String, InviteState> inviteStates) {
        Map<String, List<Child>> children = new HashMap<>();
        roster.children()
                .forEach(child -> child.parentIds()
                        .forEach(id -> children.computeIfAbsent(id, none -> new ArrayList<>())
                                .add(child)));
        return roster.adults().stream()
                .map(adult -> of(
                        adult,
                        children.getOrDefault(adult.id(), List.of()),
                        inviteStates.getOrDefault(adult.id(), InviteState.unused(adult.id()))))
                .toList();
    }

    public static RosterMember of(Adult adult, List<Child> children, InviteState inviteState) {
        return new RosterMember(
                adult,
                children.stream().map(Child::name).toList(),
                children.stream()
                        .map(Child::className)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                inviteState);
    }

    public boolean joined() {
        return inviteState.chatId() != null;
    }

    /** {@code Mira Holt (parent of Ada Holt, Ben Holt)} */
    public String label() {
        return adult.name() + " (" + adult.roleName() + (students.isEmpty() ? "" : " of " + String.join(", ", students))
                + ")";
    }
}
