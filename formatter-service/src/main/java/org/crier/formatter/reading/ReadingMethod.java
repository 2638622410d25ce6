package org.crier.formatter.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whether the rules or the language model read a notice. */
public enum ReadingMethod {
    TEMPLATE,
    RULES,
    GEMINI;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
