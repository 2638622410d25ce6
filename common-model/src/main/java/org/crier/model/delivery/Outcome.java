package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a delivery stands. One that has no ledger row yet is pending. */
public enum Outcome {
    SENT,
    /** It failed for a passing reason and will be tried again. */
    RETRYING,
    /** Kept for the end of quiet hours, or for the digest. */
    HELD,
    FAILED,
    /** Its time had passed, or it was not needed. */
    SKIPPED,
    RECALLED;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean pending() {
        return this == RETRYING || this == HELD;
    }
}
