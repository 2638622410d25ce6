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
 * @param reason what the file said, a cell a line; empty for an admin's own decision
 */
public record Ruling(Kind kind, List<Child> children, List<Adult> adults, String reason) {

    public enum Kind {
        UNLINKED,
        REMOVED_CHILD,
        REMOVED_ADULT,
        /** Formats 1 and 2 held the adult back by their own reading of a file. No admin has chosen yet. */
        RESTRICTED,
        /** A file speaks of custody, and no admin has chosen yet. The adult's link and account are kept for them. */
        UNDECIDED,
        /** An admin has read the file's words, and refused the link. */
        BARRED,
        /** An admin has read the file's words, and given the link. */
        ALLOWED
    }

    public static Ruling of(Kind kind, Child child, Adult adult, String reason) {
        return new Ruling(kind, List.of(child.withParents(List.of()).withCustodyWords(null)), List.of(adult), reason);
    }

    /** The child of a ruling that is about one tie. */
    public Child child() {
        return children.get(0);
    }

    /** The adult of a ruling that is about one tie. */
    public Adult adult() {
        return adults.get(0);
    }

    public boolean waiting() {
        return kind == Kind.RESTRICTED || kind == Kind.UNDECIDED;
    }

    public boolean ofCustody() {
        return waiting() || kind == Kind.BARRED || kind == Kind.ALLOWED;
    }

    /** How a contact stands whom words about custody have held back. */
    public String state() {
        return waiting() ? "waiting" : kind == Kind.ALLOWED ? "linked" : "barred";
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
            case UNLINKED -> adult().name() + " was unlinked from " + child().label() + " by an admin";
            case RESTRICTED, UNDECIDED ->
                adult().name() + " is held back from " + child().label() + " until an admin chooses";
            case BARRED -> adult().name() + " was barred from " + child().label() + " by an admin";
            case ALLOWED -> adult().name() + " was linked to " + child().label() + " by an admin";
        };
    }
}
