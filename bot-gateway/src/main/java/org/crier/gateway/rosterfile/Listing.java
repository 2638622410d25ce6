package org.crier.gateway.rosterfile;

import java.util.List;
import org.crier.gateway.roster.Roster;

/**
 * What a roster file says. Its ids hold only within it.
 *
 * @param givesGroups it has a column of groups, so a child without any is in none
 * @param notes what its sender should check, in plain text
 */
public record Listing(Roster roster, boolean givesGroups, List<String> notes) {}
