package org.crier.gateway.school.invites;

import org.crier.model.people.Role;
import org.jspecify.annotations.Nullable;

/**
 * What a link carries.
 *
 * @param role null for the shared link that makes subscribers
 * @param recordId 20 hex digits
 * @param issue see {@code InviteState#issue}
 */
record Invite(@Nullable Role role, String recordId, int issue) {}
