package org.crier.gateway.school.roster;

import java.util.List;
import org.crier.model.Ids;
import org.crier.model.Json;

/**
 * A decision that outlasts every upload, until an admin lifts it. It keeps the people as they were, since they may no
 * longer be on the roster.
 *
 * @param children the child that it is about; for a removed adult, all of theirs
 * @param adults the adult that it is about; for a removed child, all of their parents
 * @param reason what the file said; empty for an admin's own decision
 */
public record Ruling(Kind kind, List<Child> children, List<Adult> adults, String reason) {

    public enum Kind {
        UNLINKED,
        REMOVED_CHILD,
        REMOVED_ADULT,
        /** A file marked the adult as without custody, or under a court order. */
        RESTRICTED,
        /** An admin has overruled that mark. */
        ALLOWED
    }

    public static Ruling of(Kind kind, Child child, Adult adult, String reason) {
        return new Ruling(kind, List.of(child), List.of(adult), reason);
    }

    /** Short enough for a button. */
    public String key() {
        return Ids.of(Json.text(this));
    }

    public boolean ofOneTie() {
        return kind != Kind.REMOVED_CHILD && kind != Kind.REMOVED_ADULT;
    }

    /** In plain text. */
    public String describe() {
        return switch (kind) {
            case REMOVED_CHILD -> children.get(0).label() + " was removed by an admin";
            case REMOVED_ADULT -> adults.get(0).name() + " (" + adults.get(0).roleName() + ") was removed by an admin";
            case UNLINKED ->
                adults.get(0).name() + " was unlinked from " + children.get(0).label() + " by an admin";
            case RESTRICTED ->
                adults.get(0).name() + " gets no link to " + children.get(0).label() + " (" + reason + ")";
            case ALLOWED ->
                adults.get(0).name() + " is allowed for " + children.get(0).label() + " despite " + reason;
        };
    }
}
