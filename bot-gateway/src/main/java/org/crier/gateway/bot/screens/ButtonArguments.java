package org.crier.gateway.bot.screens;

import org.crier.gateway.bot.Request;
import org.crier.model.InvalidInput;

/** The colon-separated argument of a button. A client can send any, so a missing part reads as empty. */
public record ButtonArguments(String text) {
    public static final String STALE = "That button no longer works.";

    public static ButtonArguments of(Request request) {
        return new ButtonArguments(request.argument());
    }

    public String part(int index) {
        String[] parts = text.split(":", -1);
        return index < parts.length ? parts[index] : "";
    }

    /** This part and all that follows it, colons included. */
    public String from(int index) {
        String[] parts = text.split(":", index + 1);
        return index < parts.length ? parts[index] : "";
    }

    /** @throws InvalidInput unless that part is a number below the bound */
    public int number(int index, int bound) {
        InvalidInput.unless(part(index).matches("\\d{1,6}") && Integer.parseInt(part(index)) < bound, STALE);
        return Integer.parseInt(part(index));
    }

    /** The first part as a page number; the first page where it is none. */
    public int page() {
        return part(0).matches("\\d{1,6}") ? Integer.parseInt(part(0)) : 1;
    }
}
