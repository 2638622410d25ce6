package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

public enum Channel {
    TELEGRAM,
    WEB_PUSH;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
