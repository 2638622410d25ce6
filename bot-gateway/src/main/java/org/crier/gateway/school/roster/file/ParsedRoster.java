package org.crier.gateway.school.roster.file;

import java.util.List;
import org.crier.gateway.school.roster.Roster;

/**
 * What a roster file says. Its ids hold only within it.
 *
 * @param givesGroups it has a column of groups, so a child without any is in none
 * @param notes what its sender should check, in plain text
 */
public record ParsedRoster(Roster roster, boolean givesGroups, List<String> notes) {}
