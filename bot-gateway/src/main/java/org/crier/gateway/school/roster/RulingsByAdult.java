package org.crier.gateway.school.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the rulings that may be about an adult: those with their id, their name or their phone number. */
public final class RulingsByAdult {
    private final Map<String, List<Ruling>> index = new HashMap<>();

    /** @param rulings each about one tie */
    public RulingsByAdult(Stream<Ruling> rulings) {
        rulings.forEach(ruling -> keys(ruling.adult())
                .forEach(key ->
                        index.computeIfAbsent(key, none -> new ArrayList<>()).add(ruling)));
    }

    public Stream<Ruling> forChildrenOtherThan(Child child, Adult adult) {
        return keys(adult)
                .flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .filter(ruling -> !ruling.child().id().equals(child.id()))
                .distinct();
    }

    private static Stream<String> keys(Adult adult) {
        return Stream.of(adult.id(), NameMatcher.personKey(adult.name()), adult.mark())
                .filter(key -> !key.isEmpty());
    }
}
