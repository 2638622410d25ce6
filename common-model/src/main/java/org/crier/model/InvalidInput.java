package org.crier.model;

import org.jspecify.annotations.Nullable;

/** Input that no retry will mend. The message names the cause and is fit to show to whoever sent it. */
public class InvalidInput extends RuntimeException {
    public InvalidInput(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public static <T> T required(@Nullable T value, String field) {
        if (value == null || (value instanceof String text && text.isBlank())) {
            throw new InvalidInput(field + " is required");
        }
        return value;
    }

    /** Counts as people and JSON Schema do: an emoji is one character, although it takes two of Java's. */
    public static void unlessWithin(int characters, @Nullable String text, String reason) {
        unless(text == null || text.codePointCount(0, text.length()) <= characters, reason);
    }

    public static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new InvalidInput(reason);
        }
    }
}
