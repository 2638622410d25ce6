package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a notice says of one student. */
public enum StudentOutcome {
    /** Goes on to a further round. */
    THROUGH,
    SELECTED,
    WAITLISTED,
    /** Failed a round, was removed, or lost an offer. */
    OUT,
    /** Named, without evidence of any of the others. */
    LISTED;

    public boolean good() {
        return this == THROUGH || this == SELECTED;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
