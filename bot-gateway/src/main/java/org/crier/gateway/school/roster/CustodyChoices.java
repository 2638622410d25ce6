package org.crier.gateway.school.roster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Ids;

/**
 * A child with the contacts whom words about custody have held back, and what admins have chosen for each.
 *
 * @param contacts one ruling for each
 */
public record CustodyChoices(Child child, List<Ruling> contacts) {
    private static final int FEWEST_ALIKE = 5;

    /** In the roster's order, with those first for whom an admin has yet to choose. */
    public static List<CustodyChoices> of(Roster roster) {
        Map<String, List<Ruling>> byChild = roster.rulings().stream()
                .filter(Ruling::ofCustody)
                .collect(Collectors.groupingBy(ruling -> ruling.child().id()));
        List<CustodyChoices> all = roster.children().stream()
                .map(child -> new CustodyChoices(
                        child,
                        byChild.getOrDefault(child.id(), List.of()).stream()
                                .filter(ruling -> ruling.kind() != Ruling.Kind.ALLOWED
                                        || child.parentIds()
                                                .contains(ruling.adult().id()))
                                .toList()))
                .filter(family -> !family.contacts().isEmpty())
                .toList();
        return Stream.concat(
                        all.stream().filter(CustodyChoices::waiting),
                        all.stream().filter(family -> !family.waiting()))
                .toList();
    }

    /**
     * The waiting families for whom the file says exactly what it says of this one, where there are enough to choose for
     * all at once. An export may have "Custody: Both parents" on every row.
     */
    public List<CustodyChoices> alikeAmong(List<CustodyChoices> families) {
        List<String> words = words();
        List<CustodyChoices> alike = families.stream()
                .filter(family -> family.waiting()
                        && family.child().custodyWords() != null
                        && family.child().custodyWords().equals(child.custodyWords())
                        && family.words().equals(words))
                .toList();
        return waiting() && alike.size() >= FEWEST_ALIKE ? alike : List.of();
    }

    /** Changes with the words, and is short enough for a button. */
    public String wordsKey() {
        return Ids.of(words().toArray(String[]::new));
    }

    public boolean waiting() {
        return contacts.stream().anyMatch(Ruling::waiting);
    }

    /** The files' own cells, each with its heading. */
    public List<String> words() {
        return Stream.concat(Stream.of(child.custodyWords()), contacts.stream().map(Ruling::reason))
                .filter(Objects::nonNull)
                .flatMap(String::lines)
                .distinct()
                .toList();
    }
}
