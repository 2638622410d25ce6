package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Pairs the people of a file with those of the roster. Rules are tried from the surest on, and only pair what fits nobody else. */
final class PersonPairer<T> {
    private final List<T> listed;
    private final List<T> known;
    private final Map<T, T> pairs = new HashMap<>();
    private final Set<T> taken = new HashSet<>();

    PersonPairer(List<T> listed, List<T> known) {
        this.listed = listed;
        this.known = known;
    }

    /** @param fits is asked of a listed and a known person with equal keys; an empty key pairs nobody */
    PersonPairer<T> by(Function<T, String> key, BiPredicate<T, T> fits) {
        Map<String, List<T>> free =
                known.stream().filter(person -> !taken.contains(person)).collect(Collectors.groupingBy(key));
        free.remove("");
        Map<T, List<T>> claims = new HashMap<>();
        for (T person : listed) {
            List<T> fitting = pairs.containsKey(person)
                    ? List.of()
                    : free.getOrDefault(key.apply(person), List.of()).stream()
                            .filter(other -> fits.test(person, other))
                            .toList();
            if (fitting.size() == 1) {
                claims.computeIfAbsent(fitting.get(0), none -> new ArrayList<>())
                        .add(person);
            }
        }
        claims.forEach((person, claimants) -> {
            if (claimants.size() == 1) {
                pair(claimants.get(0), person);
            }
        });
        return this;
    }

    void pair(T person, T knownAs) {
        pairs.put(person, knownAs);
        taken.add(knownAs);
    }

    Optional<T> knownAs(T person) {
        return Optional.ofNullable(pairs.get(person));
    }

    List<T> unlisted() {
        return known.stream().filter(person -> !taken.contains(person)).toList();
    }
}
