package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Who read a notice. */
public enum ReadingMethod {
    TEMPLATE,
    RULES,
    GEMINI,
    /** A model on the server that {@code LLM_URL} names. */
    MODEL,
    /** It is a stored notice, as an admin has corrected it. */
    OFFICE;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
