package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a subscriber is not among a notice's recipients. */
public enum Omission {
    STOPPED("stopped the bot with /stop"),
    CATEGORY("turned this category off"),
    COMPANY("muted this company"),
    NOT_LISTED("wants only the shortlists that they are on"),
    NOT_ELIGIBLE("wants only the jobs that they are eligible for"),
    NOT_FOR_THEM("marked this job as not for them"),
    APPLIED("has applied already"),
    CHANNELS("turned off every channel that could bring it");

    private final String words;

    Omission(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
