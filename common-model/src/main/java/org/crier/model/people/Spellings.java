package org.crier.model.people;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a value by a pattern over a name's letters. Answers are kept: a fan-out asks once for every subscriber. */
final class Spellings<T> {
    private static final int MOST_KEPT = 1000;

    private final List<T> values;
    private final Function<T, String> pattern;
    private final Map<String, Optional<T>> known = new ConcurrentHashMap<>();

    Spellings(List<T> values, Function<T, String> pattern) {
        this.values = values;
        this.pattern = pattern;
    }

    Optional<T> find(@Nullable String name) {
        if (name == null) {
            return Optional.empty();
        }
        if (known.size() > MOST_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(name, unknown -> {
            String letters = unknown.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
            return values.stream()
                    .filter(value -> letters.matches(pattern.apply(value)))
                    .findFirst();
        });
    }
}
