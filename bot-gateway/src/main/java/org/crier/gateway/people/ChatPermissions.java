package org.crier.gateway.people;

import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/**
 * What a chat is to the bot.
 *
 * @param user null for a stranger
 * @param inviteOnly {@code CRIER_ACCESS=invite}
 * @param privateFeed {@code CRIER_PRIVATE_FEED}: only subscribers read notices
 */
public record ChatPermissions(
        @Nullable User user, boolean admin, boolean inviteOnly, boolean privateFeed, boolean banned) {
    public static final String BANNED = "An admin has barred this account from the notices. Please ask the office.";

    public boolean has(Role role) {
        return user != null && user.roles().contains(role);
    }

    public boolean may(Access access) {
        return admin
                || switch (access) {
                    case ANYONE -> true;
                    case MEMBER -> user != null;
                    case STUDENT -> subscribed() || (maySubscribe() && !privateFeed);
                    case STAFF -> has(Role.STAFF);
                    case ADMIN -> false;
                };
    }

    public boolean maySubscribe() {
        return admin || subscribed() || !(inviteOnly || banned || has(Role.PARENT) || has(Role.STAFF));
    }

    private boolean subscribed() {
        return user != null && user.subscribedAt() != null;
    }

    /** Plain text for somebody who may not. */
    public String refusal(Access access) {
        if (access == Access.ADMIN || access == Access.STAFF) {
            return "Only " + (access == Access.STAFF ? "staff and admins" : "admins") + " can do that.";
        }
        if (banned) {
            return BANNED;
        }
        if (user != null && !maySubscribe()) {
            return "That is for students who get the notices. /help lists what I can do for you.";
        }
        return inviteOnly ? "This bot is by invitation. Please ask the office for your link." : "Send /start first.";
    }
}
