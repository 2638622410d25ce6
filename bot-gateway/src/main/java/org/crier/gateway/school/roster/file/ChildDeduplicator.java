package org.crier.gateway.school.roster.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.Ids;

/** Decides which rows are one child: those of one id, or of one whole name and class with nothing else that differs. */
final class ChildDeduplicator {
    private static final int MOST_NAMED = 30;
    private static final int MOST_NAMESAKES = 50;
    /** These tell children apart even under one id. */
    private static final Pattern OF_SCHOOL = Pattern.compile("(?i).*(?:school|campus|site).*");

    /** One child and the rows that name them. */
    record Listed(Child child, List<PlacedRow> rows) {}

    private final Map<String, List<Listed>> namesakes = new LinkedHashMap<>();
    private final Map<String, List<Listed>> byNumber = new HashMap<>();
    private final Map<String, Listed> firstOfName = new HashMap<>();
    private final Set<String> keptApart = new LinkedHashSet<>();

    /** @return the child whom this mention means, with their id in the file */
    Child add(Child child, PlacedRow row) {
        if (child.name().isEmpty()) {
            List<Listed> known = byNumber.getOrDefault(child.number(), List.of());
            if (known.size() != 1) {
                throw PlacedRow.refusal(
                        row.place(),
                        (known.isEmpty() ? "no" : "more than one") + " student in the file has the id "
                                + child.number());
            }
            return known.get(0).child();
        }
        String key = Ids.of(NameMatcher.key(child.name()), NameMatcher.key(child.className()), child.number());
        List<Listed> same = namesakes.computeIfAbsent(key, none -> new ArrayList<>());
        List<Listed> fitting = same.stream()
                .filter(known -> difference(known, child, row).isEmpty())
                .toList();
        if (fitting.size() == 1) {
            fitting.get(0).rows().add(row);
            return fitting.get(0).child();
        }
        if (same.size() == MOST_NAMESAKES) {
            throw PlacedRow.refusal(row.place(), "more than 50 children are named " + child.name());
        }
        same.stream()
                .findFirst()
                .ifPresent(first -> keptApart.add(child.label()
                        + difference(first, child, row)
                                .map(what -> ", by " + what)
                                .orElse("")));
        Listed listed = new Listed(
                child.with(Ids.of(key, String.valueOf(same.size())), child.name()), new ArrayList<>(List.of(row)));
        Listed first = firstOfName.computeIfAbsent(NameMatcher.key(child.name()), name -> listed);
        if (child.number().equals(first.child().number())
                && child.className().isEmpty() != first.child().className().isEmpty()) {
            throw PlacedRow.refusal(
                    row.place(),
                    child.name() + " is also in " + first.rows().get(0).place()
                            + ", and only one of the two gives a class; give it in both");
        }
        same.add(listed);
        byNumber.computeIfAbsent(child.number(), none -> new ArrayList<>()).add(listed);
        return listed.child();
    }

    List<String> notes() {
        List<String> joined = namesakes.values().stream()
                .flatMap(List::stream)
                .filter(listed -> listed.child().number().isEmpty()
                        && listed.child().birth() == null
                        && listed.rows().stream()
                                        .map(ChildDeduplicator::parents)
                                        .distinct()
                                        .count()
                                > 1)
                .map(listed -> listed.child().label() + " in "
                        + listed.rows().stream().map(PlacedRow::place).collect(Collectors.joining(" and ")))
                .toList();
        List<String> notes = new ArrayList<>();
        if (!joined.isEmpty()) {
            notes.add("Taken for one child by name and class alone: " + String.join("; ", joined)
                    + ". If any are two children, add a Student ID column and send the file again.");
        }
        if (!keptApart.isEmpty()) {
            notes.add("Kept apart as different children of one name: " + Words.some(List.copyOf(keptApart), MOST_NAMED)
                    + ". If any are one child, add a Student ID column.");
        }
        return notes;
    }

    /** What tells this mention from a known child of the same name, class and id. */
    private static Optional<String> difference(Listed known, Child child, PlacedRow row) {
        if (child.differsFrom(known.child())) {
            return Optional.of("the date of birth");
        }
        boolean numbered = !child.number().isEmpty();
        return known.rows().stream()
                .limit(MOST_NAMESAKES)
                .flatMap(other -> row.others().stream()
                        .filter(cell ->
                                !numbered || OF_SCHOOL.matcher(cell.label()).matches())
                        .filter(cell -> other.others().stream()
                                        .anyMatch(each -> each.label().equals(cell.label()))
                                && !other.others().contains(cell))
                        .map(cell -> "the column " + cell.label())
                        .findFirst()
                        .or(() -> numbered ? Optional.empty() : otherFamily(other, row))
                        .stream())
                .findFirst();
    }

    private static Optional<String> otherFamily(PlacedRow one, PlacedRow other) {
        Set<String> some = parents(one);
        Set<String> others = parents(other);
        if (some.containsAll(others) || others.containsAll(some)) {
            return Optional.empty();
        }
        if (!one.sheet().equals(other.sheet())) {
            return Optional.of("their sheets");
        }
        boolean twoMothers = one.parents()
                .anyMatch(parent -> !parent.kin().isEmpty()
                        && other.parents().anyMatch(each -> each.kin().equals(parent.kin())));
        return other.wide() || twoMothers || (some.size() == 1 && sameName(one, other))
                ? Optional.of("their parents")
                : Optional.empty();
    }

    /** One child does not have two parents of one name with different numbers. */
    private static boolean sameName(PlacedRow one, PlacedRow other) {
        return one.parents()
                .anyMatch(parent -> !parent.adult().mark().isEmpty()
                        && other.parents()
                                .anyMatch(each -> !each.adult().mark().isEmpty()
                                        && NameMatcher.key(each.adult().name())
                                                .equals(NameMatcher.key(
                                                        parent.adult().name()))));
    }

    private static Set<String> parents(PlacedRow row) {
        return row.parents()
                .map(listed -> NameMatcher.key(listed.adult().name()) + "/"
                        + listed.adult().mark())
                .collect(Collectors.toSet());
    }
}
