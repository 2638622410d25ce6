package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.model.people.Role;

/** Finds the people of a file who are on the roster already. Whoever is recognised keeps their id, and with it their link and account. */
final class RosterMatcher {
    final PersonPairer<Child> children;
    final PersonPairer<Adult> adults;
    final FamilyEvidence evidence;
    /** Ties of the roster that the file shows to be another family's. */
    final Set<RosterRemoval.Tie> wrongTies = new HashSet<>();

    final List<String> notes = new ArrayList<>();

    private final Map<String, List<Child>> listedNamesakes;
    private final Map<String, List<Child>> knownNamesakes;
    /** For a listed child, the stored one in whom they were merged with a namesake. */
    private final Map<Child, Child> splitFrom = new HashMap<>();

    RosterMatcher(ParsedRoster listing, Roster known) {
        Roster listed = listing.roster();
        evidence = new FamilyEvidence(listing, known);
        listedNamesakes = listed.children().stream().collect(Collectors.groupingBy(FamilyEvidence::outerName));
        knownNamesakes = known.children().stream().collect(Collectors.groupingBy(FamilyEvidence::outerName));
        children = new PersonPairer<>(listed.children(), known.children());
        pairChildren();
        known.children().forEach(this::splitChild);
        adults = new PersonPairer<>(listed.adults(), known.adults());
        pairAdults();
        Map<String, List<Adult>> listedAdults =
                listed.adults().stream().collect(Collectors.groupingBy(RosterMatcher::roleAndName));
        known.adults().forEach(adult -> splitAdult(adult, listedAdults.getOrDefault(roleAndName(adult), List.of())));
        review(listed);
    }

    /** A name and a class do not identify a child who has parents: next year's namesake must not inherit them. */
    private void pairChildren() {
        children.by(child -> child.number().isEmpty() ? "" : name(child) + "/" + child.number(), (one, other) -> true)
                .by(
                        Child::number,
                        (one, other) -> FamilyEvidence.sameButForMiddleName(one, other)
                                || (evidence.sharePhone(one, other) && NameMatcher.alike(name(one), name(other))))
                .by(
                        RosterMatcher::nameAndClass,
                        (one, other) -> !one.differsFrom(other) && evidence.sharePhone(one, other))
                .by(RosterMatcher::name, (one, other) -> !one.differsFrom(other) && evidence.sharePhone(one, other))
                .by(
                        RosterMatcher::nameAndClass,
                        (one, other) -> !one.differsFrom(other)
                                && classesUnchanged(one)
                                && (one.parentIds().isEmpty()
                                        || other.parentIds().isEmpty()
                                        || evidence.shareParentName(one, other)))
                .by(
                        FamilyEvidence::outerName,
                        (one, other) -> related(one, other)
                                || (name(one).equals(name(other))
                                        && !one.differsFrom(other)
                                        && one.parentIds().isEmpty()
                                        && other.parentIds().isEmpty()));
    }

    private boolean related(Child one, Child other) {
        return !one.differsFrom(other)
                && FamilyEvidence.sameButForMiddleName(one, other)
                && (evidence.sharePhone(one, other) || evidence.shareParentName(one, other));
    }

    /** Where namesakes have come, gone or moved up, the one who is in a class now need not be the one who was. */
    private boolean classesUnchanged(Child child) {
        List<List<String>> classes = Stream.of(listedNamesakes, knownNamesakes)
                .map(side -> side.getOrDefault(FamilyEvidence.outerName(child), List.of()).stream()
                        .filter(each -> name(each).equals(name(child)))
                        .map(RosterMatcher::nameAndClass)
                        .sorted()
                        .toList())
                .toList();
        return classes.get(0).equals(classes.get(1));
    }

    /** A stored child whose parents the file gives to different namesakes was two children all along. */
    private void splitChild(Child stored) {
        List<Child> claimants = listedNamesakes.getOrDefault(FamilyEvidence.outerName(stored), List.of()).stream()
                .filter(child -> children.knownAs(child)
                        .map(stored::equals)
                        .orElse(FamilyEvidence.sameButForMiddleName(child, stored)
                                && (evidence.sharePhone(child, stored) || evidence.shareParentName(child, stored))))
                .toList();
        if (claimants.size() < 2
                || claimants.stream()
                        .anyMatch(one -> claimants.stream()
                                .anyMatch(other ->
                                        !one.equals(other) && evidence.anyParents(one, other, this::samePerson)))) {
            return;
        }
        Optional<Child> heir = claimants.stream()
                .filter(child -> children.knownAs(child).isPresent())
                .findFirst()
                .or(() -> claimants.stream()
                        .filter(child -> !child.differsFrom(stored))
                        .findFirst());
        heir.ifPresent(child -> children.pair(child, stored));
        claimants.forEach(child -> splitFrom.put(child, stored));
        evidence.parents(stored).stream()
                .filter(parent -> heir.stream()
                        .flatMap(child -> evidence.parents(child).stream())
                        .noneMatch(each -> samePerson(parent, each) || evidence.sameMark(parent, each)))
                .forEach(parent -> wrongTies.add(new RosterRemoval.Tie(stored.id(), parent.id())));
        notes.add(
                stored.label() + " was stored as one child, but the file shows " + claimants.size()
                        + ". They are apart now, each with their own parents. Earlier messages about either reached both families.");
    }

    private void pairAdults() {
        adults.by(
                        adult -> evidence.mark(adult).isEmpty() ? "" : roleAndName(adult) + "/" + adult.mark(),
                        (one, other) -> true)
                .by(
                        RosterMatcher::roleAndName,
                        (one, other) -> one.role() == Role.PARENT
                                ? shareChild(one, other)
                                        && (!storedUnderFiller(other)
                                                || evidence.children(other).size() == 1)
                                : !evidence.marksDiffer(one, other))
                .by(evidence::mark, (one, other) -> shareChild(one, other) && FamilyEvidence.renamed(one, other));
    }

    /** A stored parent whom the file lists once for each child is one person only if a real number once joined them. */
    private void splitAdult(Adult stored, List<Adult> namesakes) {
        List<Adult> claimants = namesakes.stream()
                .filter(adult -> shareChild(adult, stored)
                        && adults.knownAs(adult).map(stored::equals).orElse(true))
                .toList();
        if (!storedUnderFiller(stored)
                && claimants.stream().filter(adult -> !adult.mark().isEmpty()).count() < 2) {
            claimants.forEach(adult -> adults.pair(adult, stored));
            return;
        }
        List<Child> others = claimants.stream()
                .filter(adult -> adults.knownAs(adult).isEmpty())
                .flatMap(adult -> evidence.children(adult).stream())
                .flatMap(child -> storedAs(child).stream())
                .toList();
        others.forEach(child -> wrongTies.add(new RosterRemoval.Tie(child.id(), stored.id())));
        if (!others.isEmpty()) {
            notes.add(stored.name()
                    + " was stored as one parent of several children, but nothing in the file shows that they are one person. For "
                    + others.stream().map(Child::label).distinct().collect(Collectors.joining(", "))
                    + " the old link has ended; give out the new ones from /invites.");
        }
    }

    private void review(Roster listed) {
        Set<String> unlisted =
                children.unlisted().stream().map(RosterMatcher::nameAndClass).collect(Collectors.toSet());
        List<String> strangers = listed.children().stream()
                .filter(child -> storedAs(child).isEmpty() && unlisted.contains(nameAndClass(child)))
                .map(Child::label)
                .toList();
        List<String> assumed = listed.children().stream()
                .filter(child -> children.knownAs(child)
                        .filter(stored ->
                                (child.number().isEmpty() || stored.number().isEmpty())
                                        && !stored.parentIds().isEmpty()
                                        && child.parentIds().isEmpty())
                        .isPresent())
                .map(Child::label)
                .toList();
        if (!strangers.isEmpty()) {
            notes.add(
                    "Added as new, since no id or parent's number shows them to be the stored child of that name and class: "
                            + String.join(", ", strangers) + ".");
        }
        if (!assumed.isEmpty()) {
            notes.add("Taken for the stored child, whose parents they keep, by name and class alone: "
                    + String.join(", ", assumed) + ".");
        }
    }

    private boolean storedUnderFiller(Adult stored) {
        return !stored.mark().isEmpty() && evidence.mark(stored).isEmpty();
    }

    private boolean samePerson(Adult one, Adult other) {
        return FamilyEvidence.sameName(one, other) && !evidence.marksDiffer(one, other);
    }

    private Optional<Child> storedAs(Child listed) {
        return children.knownAs(listed).or(() -> Optional.ofNullable(splitFrom.get(listed)));
    }

    private boolean shareChild(Adult listed, Adult known) {
        return evidence.children(listed).stream()
                .flatMap(child -> storedAs(child).stream())
                .anyMatch(child -> child.parentIds().contains(known.id()));
    }

    private static String name(Child child) {
        return NameMatcher.personKey(child.name());
    }

    private static String nameAndClass(Child child) {
        return name(child) + "/" + NameMatcher.key(child.className());
    }

    private static String roleAndName(Adult adult) {
        return adult.roleName() + "/" + NameMatcher.personKey(adult.name());
    }
}
