package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.Set;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.people.Role;

/**
 * What a roster file says. Its ids hold only within it.
 *
 * @param givesGroups it has a column of groups, so a child without any is in none
 * @param notes what its sender should check, in plain text
 * @param restrictions ties of the roster that the file forbids
 * @param fillerMarks digests of the numbers in it that are nobody's own
 */
public record ParsedRoster(
        Roster roster,
        boolean givesGroups,
        List<String> notes,
        List<Restriction> restrictions,
        Set<String> fillerMarks,
        List<UnreadColumn> unreadColumns) {

    /** @param reason the file's own heading and value */
    public record Restriction(String childId, String parentId, String reason) {}

    public boolean lacksParents() {
        return !roster.children().isEmpty() && roster.adults().stream().noneMatch(adult -> adult.role() == Role.PARENT);
    }
}
