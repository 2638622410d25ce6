package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How firm the offers of a notice are. */
public enum OfferState {
    /** Provisional, or subject to a condition. */
    PENDING,
    CONFIRMED,
    WITHDRAWN;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
