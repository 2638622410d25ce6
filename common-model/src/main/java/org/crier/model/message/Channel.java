package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The channels that a sender can name, and a person can mute. */
public enum Channel {
    TELEGRAM("Telegram"),
    WEB_PUSH("Browser");

    private final String label;

    Channel(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public ChannelId id() {
        return new ChannelId(wireName());
    }
}
