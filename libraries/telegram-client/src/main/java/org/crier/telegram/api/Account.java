package org.crier.telegram.api;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Telegram user or bot. */
public record Account(
        long id,
        @Nullable String firstName,
        @Nullable String lastName,
        @Nullable String username) {
    public String name() {
        return Stream.of(firstName, lastName).filter(Objects::nonNull).collect(Collectors.joining(" "));
    }
}
