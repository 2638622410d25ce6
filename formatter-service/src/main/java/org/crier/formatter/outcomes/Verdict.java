package org.crier.formatter.outcomes;

/** What one statement says of the students that it is about. */
enum Verdict {
    THROUGH,
    SELECTED,
    /** "Selected", without saying whether for a round or for the job. */
    CHOSEN,
    WAITLISTED,
    OUT,
    /** It has words of bad news, but what they mean for these students is unclear. */
    TROUBLING,
    /** It is not understood, and so may mean anything. */
    UNKNOWN,
    /** It is understood, and says nothing of anyone's outcome. */
    NEUTRAL;

    boolean good() {
        return this == THROUGH || this == SELECTED || this == CHOSEN;
    }

    boolean bad() {
        return this == WAITLISTED || this == OUT;
    }

    /** Whether good news elsewhere in the notice cannot be trusted beside it. */
    boolean troubling() {
        return bad() || this == TROUBLING;
    }
}
