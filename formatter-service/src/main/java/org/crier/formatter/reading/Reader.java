package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What gave a reading. */
public enum Reader {
    TEMPLATE,
    RULES,
    GEMINI;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
