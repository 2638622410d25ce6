package org.crier.gateway.school.invites;

import org.crier.model.people.Role;
import org.jspecify.annotations.Nullable;

/**
 * What a link carries.
 *
 * @param role null for a link that makes a subscriber: the shared one, or with an issue above 0 a student's own
 * @param recordId 20 hex digits
 * @param issue see {@code InviteState#issue}
 */
public record Invite(@Nullable Role role, String recordId, int issue) {
    public boolean ofStudent() {
        return role == null && issue > 0;
    }
}
