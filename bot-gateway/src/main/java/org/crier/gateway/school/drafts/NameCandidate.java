package org.crier.gateway.school.drafts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.Ids;

/** A child, a class or a group that a typed name may stand for. */
record NameCandidate(String id, String name, String label, List<String> childIds) {
    static final String EVERYONE = Ids.of("everyone");

    static List<NameCandidate> all(Roster roster) {
        Map<String, Long> namesakes = roster.children().stream()
                .collect(Collectors.groupingBy(child -> NameMatcher.key(child.label()), Collectors.counting()));
        Stream<NameCandidate> groups = roster.groups().entrySet().stream()
                .map(group -> new NameCandidate(
                        Ids.of("group", NameMatcher.key(group.getKey())),
                        group.getKey(),
                        "All of " + group.getKey() + " (" + group.getValue().size() + ")",
                        group.getValue().stream().map(Child::id).toList()));
        Stream<NameCandidate> children = roster.children().stream()
                .map(child -> new NameCandidate(
                        child.id(),
                        child.name(),
                        child.label()
                                + (namesakes.getOrDefault(NameMatcher.key(child.label()), 1L) > 1
                                        ? family(roster, child)
                                        : ""),
                        List.of(child.id())));
        NameCandidate everyone = new NameCandidate(
                EVERYONE,
                "Everyone",
                "Everyone (" + roster.children().size() + ")",
                roster.children().stream().map(Child::id).toList());
        return Stream.concat(Stream.concat(groups, children), Stream.of(everyone))
                .toList();
    }

    /** Namesakes in one class can only be told apart by their parents. */
    private static String family(Roster roster, Child child) {
        return " · "
                + roster.parentsOf(child).stream().map(Adult::name).findFirst().orElse("no parent")
                + (child.number().isEmpty() ? "" : " · " + child.number());
    }
}
