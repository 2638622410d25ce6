package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.ParsedRoster;

/** Compares the people of a file with those of the roster by their names, numbers and families. */
final class FamilyEvidence {
    private final Map<String, Adult> adults = new HashMap<>();
    private final Map<String, List<Child>> childrenByParent = new HashMap<>();
    private final Set<String> fillerMarks;

    FamilyEvidence(ParsedRoster listing, Roster known) {
        fillerMarks = listing.fillerMarks();
        for (Roster roster : List.of(listing.roster(), known)) {
            roster.adults().forEach(adult -> adults.put(adult.id(), adult));
            roster.childrenByParent()
                    .forEach((id, children) -> childrenByParent
                            .computeIfAbsent(id, none -> new ArrayList<>())
                            .addAll(children));
        }
    }

    List<Adult> parents(Child child) {
        return child.parentIds().stream()
                .map(adults::get)
                .filter(Objects::nonNull)
                .toList();
    }

    List<Child> children(Adult parent) {
        return childrenByParent.getOrDefault(parent.id(), List.of());
    }

    /** Empty for one that was stored under a filler. */
    String mark(Adult adult) {
        return fillerMarks.contains(adult.mark()) ? "" : adult.mark();
    }

    boolean sameMark(Adult one, Adult other) {
        return !mark(one).isEmpty() && mark(one).equals(mark(other));
    }

    boolean marksDiffer(Adult one, Adult other) {
        return !mark(one).isEmpty() && !mark(other).isEmpty() && !sameMark(one, other);
    }

    /** A phone number that both families have. */
    boolean sharePhone(Child one, Child other) {
        return anyParents(one, other, this::sameMark);
    }

    /** A parent's name that both have, and no such parent with another number. */
    boolean shareParentName(Child one, Child other) {
        return anyParents(one, other, FamilyEvidence::sameName)
                && !anyParents(one, other, (parent, each) -> sameName(parent, each) && marksDiffer(parent, each));
    }

    boolean anyParents(Child one, Child other, BiPredicate<Adult, Adult> test) {
        return parents(one).stream()
                .anyMatch(parent -> parents(other).stream().anyMatch(each -> test.test(parent, each)));
    }

    static boolean sameName(Adult one, Adult other) {
        return NameMatcher.personKey(one.name()).equals(NameMatcher.personKey(other.name()));
    }

    /** The same but for a slip, a title or a surname. On a family's phone, another first name is another person. */
    static boolean renamed(Adult one, Adult other) {
        List<String> some = NameMatcher.wordsAfterTitle(one.name());
        List<String> others = NameMatcher.wordsAfterTitle(other.name());
        boolean twoTitles = Stream.of(one, other)
                        .map(adult -> NameMatcher.key(adult.name()).matches("mr .*")
                                ? 1
                                : NameMatcher.key(adult.name()).matches("(?:mrs|ms|miss) .*") ? 2 : 0)
                        .reduce(0, (a, b) -> a | b)
                == 3;
        boolean surnameFirst = some.size() > 2 && others.size() > 2;
        // "Mrs Orme" and "Mrs Quill" have no first names that could differ.
        boolean titleAndSurname = some.size() == 1
                && others.size() == 1
                && Stream.of(one, other)
                        .allMatch(adult -> NameMatcher.key(adult.name()).matches("(?:mrs|ms|miss) .*"));
        return titleAndSurname
                || (!twoTitles
                        && ((NameMatcher.alike(String.join(" ", some), String.join(" ", others))
                                        && NameMatcher.alike(some.get(0), others.get(0)))
                                || (some.get(0).equals(others.get(0))
                                        && (!surnameFirst || some.get(1).equals(others.get(1))))));
    }

    /** The first and the last word, which stay when a middle name comes or goes. */
    static String outerName(Child child) {
        List<String> words = NameMatcher.wordsAfterTitle(child.name());
        return words.get(0) + " " + words.get(words.size() - 1);
    }

    static boolean sameButForMiddleName(Child one, Child other) {
        String some = NameMatcher.personKey(one.name());
        String others = NameMatcher.personKey(other.name());
        return outerName(one).equals(outerName(other))
                && (NameMatcher.within(some, others) || NameMatcher.within(others, some));
    }
}
