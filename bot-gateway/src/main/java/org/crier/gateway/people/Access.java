package org.crier.gateway.people;

/** Who may use a command or a button. Admins may use everything. */
public enum Access {
    ANYONE,
    /** Whoever has sent /start or used an invite link. */
    MEMBER,
    /** Whoever may read public notices: not parents or staff as such, nor strangers to an invite-only bot. */
    STUDENT,
    STAFF,
    ADMIN
}
