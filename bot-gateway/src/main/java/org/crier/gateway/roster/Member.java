package org.crier.gateway.roster;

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
public record Member(Adult adult, List<String> students, List<String> classes, Seat seat) {
    public static List<Member> all(Roster roster, Map<String, Seat> seats) {
        Map<String, List<Child>> children = new HashMap<>();
        roster.children()
                .forEach(child -> child.parentIds()
                        .forEach(id -> children.computeIfAbsent(id, none -> new ArrayList<>())
                                .add(child)));
        return roster.adults().stream()
                .map(adult -> of(
                        adult,
                        children.getOrDefault(adult.id(), List.of()),
                        seats.getOrDefault(adult.id(), Seat.unused(adult.id()))))
                .toList();
    }

    public static Member of(Adult adult, List<Child> children, Seat seat) {
        return new Member(
                adult,
                children.stream().map(Child::name).toList(),
                children.stream()
                        .map(Child::className)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                seat);
    }

    public boolean joined() {
        return seat.chatId() != null;
    }

    /** {@code Mira Holt (parent of Ada Holt, Ben Holt)} */
    public String label() {
        return adult.name() + " (" + adult.roleName() + (students.isEmpty() ? "" : " of " + String.join(", ", students))
                + ")";
    }
}
