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
 * @param remarks its cells that touch on a child's custody
 * @param fillerMarks digests of the numbers in it that are nobody's own
 */
public record ParsedRoster(
        Roster roster,
        boolean givesGroups,
        List<String> notes,
        List<CustodyRemark> remarks,
        List<CustodyRemark.Loose> looseRemarks,
        Set<String> fillerMarks,
        List<UnreadColumn> unreadColumns) {

    public boolean lacksParents() {
        return !roster.children().isEmpty() && roster.adults().stream().noneMatch(adult -> adult.role() == Role.PARENT);
    }
}
