package org.crier.gateway.school.roster;

import java.util.Locale;
import org.crier.model.people.Role;

/**
 * A parent, a member of staff or an admin: somebody with an invite link. A teacher who is also a parent is two of these.
 *
 * @param mark a digest of their phone number or mail address, which only tells namesakes apart; empty without either
 */
public record Adult(String id, String name, Role role, String mark) {
    public String roleName() {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
