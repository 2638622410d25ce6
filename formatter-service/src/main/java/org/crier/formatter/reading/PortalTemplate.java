package org.crier.formatter.reading;

/** Which of the portal's templates a notice follows, if any. */
public enum PortalTemplate {
    POSTING,
    NEW_DEADLINE,
    STAGE_LIST,
    FINAL_LIST,
    SESSION,
    PROFILE_CHANGE,
    CYCLE,
    FREE_TEXT;

    /** Where students sign in. */
    public static final String ADDRESS = "https://app.joinsuperset.com/";
}
