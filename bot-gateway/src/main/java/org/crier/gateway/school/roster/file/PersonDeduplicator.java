package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.people.Role;

/** Decides which mentions in a file are the same person. In doubt they are two, or the file is refused. */
final class PersonDeduplicator {
    private static final int USUAL_PARENTS = 2;
    private static final int MOST_NAMED = 10;

    private record Mention(Child child, String place) {}

    private final Map<String, Mention> children = new LinkedHashMap<>();
    private final Map<String, Mention> firstOfName = new HashMap<>();
    private final Map<String, Adult> adults = new LinkedHashMap<>();

    /** @param wide the row has room for all of a child's parents */
    void add(RosterRow line, String place, boolean wide) {
        List<String> parentIds = new ArrayList<>();
        for (Adult adult : line.adults()) {
            String id = identity(adult, line);
            adults.putIfAbsent(id, new Adult(id, adult.name(), adult.role(), adult.mark()));
            if (adult.role() == Role.PARENT) {
                parentIds.add(id);
            }
        }
        line.children().forEach(child -> add(child, parentIds, place, wide));
    }

    private void add(Child child, List<String> parentIds, String place, boolean wide) {
        String id = identity(child);
        Mention namesake =
                firstOfName.computeIfAbsent(NameMatcher.key(child.name()), name -> new Mention(child, place));
        InvalidInput.unless(
                !child.number().equals(namesake.child().number())
                        || child.className().isEmpty()
                                == namesake.child().className().isEmpty(),
                child.name() + " is also in " + namesake.place()
                        + ", and only one of the two gives a class; give it in both");
        Mention earlier = children.getOrDefault(id, new Mention(child, place));
        List<String> known = earlier.child().parentIds();
        InvalidInput.unless(
                !wide || known.isEmpty() || parentIds.isEmpty() || !Collections.disjoint(known, parentIds),
                child.label() + " is also in " + earlier.place()
                        + ", with other parents. If they are two children, add a Student ID column; if one, put all parents in one row");
        Child first = earlier.child();
        children.put(
                id,
                new Mention(
                        new Child(
                                id,
                                first.name(),
                                first.number(),
                                first.className(),
                                union(first.groups(), child.groups()),
                                union(known, parentIds)),
                        earlier.place()));
    }

    Roster roster() {
        return Roster.EMPTY.with(children.values().stream().map(Mention::child).toList(), List.copyOf(adults.values()));
    }

    List<String> doubts() {
        Stream<String> namesakes = adults.values().stream()
                .filter(adult -> adult.role() == Role.PARENT)
                .collect(Collectors.groupingBy(
                        adult -> NameMatcher.key(adult.name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .map(
                        same -> same.size() + " parents are named "
                                + same.get(0).name()
                                + ", and each has their own link. If they are one person, give the same phone number in each row.");
        Stream<String> crowded = children.values().stream()
                .map(Mention::child)
                .filter(child -> child.parentIds().size() > USUAL_PARENTS)
                .map(child -> child.label() + " has " + child.parentIds().size()
                        + " parents. If these are two children of one name, add a Student ID column.");
        List<String> alone = children.values().stream()
                .map(Mention::child)
                .filter(child -> child.parentIds().isEmpty())
                .map(Child::label)
                .toList();
        Stream<String> unreachable = alone.isEmpty()
                ? Stream.empty()
                : Stream.of("The file gives no parent for " + Words.some(alone, MOST_NAMED) + ".");
        return Stream.of(unreachable, crowded, namesakes)
                .flatMap(notes -> notes)
                .toList();
    }

    private static String identity(Child child) {
        return Ids.of(NameMatcher.key(child.name()), NameMatcher.key(child.className()), child.number());
    }

    /** A name alone never joins two families: without a phone number a parent is known by their row's first child. */
    private static String identity(Adult adult, RosterRow line) {
        boolean byChild = adult.mark().isEmpty() && adult.role() == Role.PARENT;
        return Ids.of(
                adult.roleName(),
                NameMatcher.key(adult.name()),
                byChild ? identity(line.children().get(0)) : adult.mark());
    }

    private static List<String> union(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
