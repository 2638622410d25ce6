package org.crier.gateway.drafts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.roster.Adult;
import org.crier.gateway.roster.Child;
import org.crier.gateway.roster.Names;
import org.crier.gateway.roster.Roster;
import org.crier.model.Ids;

/** A child, a class or a group that a typed name may stand for. */
record Choice(String id, String name, String label, List<String> childIds) {
    static List<Choice> all(Roster roster) {
        Map<String, Long> namesakes = roster.children().stream()
                .collect(Collectors.groupingBy(child -> Names.key(child.label()), Collectors.counting()));
        Stream<Choice> groups = roster.groups().entrySet().stream()
                .map(group -> new Choice(
                        Ids.of("group", Names.key(group.getKey())),
                        group.getKey(),
                        "All of " + group.getKey() + " (" + group.getValue().size() + ")",
                        group.getValue().stream().map(Child::id).toList()));
        Stream<Choice> children = roster.children().stream()
                .map(child -> new Choice(
                        child.id(),
                        child.name(),
                        child.label()
                                + (namesakes.getOrDefault(Names.key(child.label()), 1L) > 1
                                        ? family(roster, child)
                                        : ""),
                        List.of(child.id())));
        return Stream.concat(groups, children).toList();
    }

    /** Namesakes in one class can only be told apart by their parents. */
    private static String family(Roster roster, Child child) {
        return " · "
                + roster.parentsOf(child).stream().map(Adult::name).findFirst().orElse("no parent")
                + (child.number().isEmpty() ? "" : " · " + child.number());
    }
}
