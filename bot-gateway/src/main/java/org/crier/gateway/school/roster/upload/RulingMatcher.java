package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Ruling;
import org.crier.model.people.Role;

/** Finds the ruling that is about somebody in a file. It errs towards finding one, which an admin can lift. */
final class RulingMatcher {
    private final RosterMatcher matcher;
    /** Each ruling under the id, the name and the number of every child and adult in it. */
    private final Map<String, List<Ruling>> index = new HashMap<>();

    RulingMatcher(List<Ruling> rulings, RosterMatcher matcher) {
        this.matcher = matcher;
        rulings.forEach(ruling -> Stream.concat(
                        ruling.children().stream().flatMap(RulingMatcher::keys),
                        ruling.adults().stream().flatMap(RulingMatcher::keys))
                .forEach(key ->
                        index.computeIfAbsent(key, none -> new ArrayList<>()).add(ruling)));
    }

    Optional<Ruling> removing(Child listed) {
        return under(keys(listed))
                .filter(ruling -> ruling.kind() == Ruling.Kind.REMOVED_CHILD
                        && matcher.children.knownAs(listed).isEmpty()
                        && couldBe(listed, ruling.children().get(0), ruling))
                .findFirst();
    }

    Optional<Ruling> removing(Adult listed) {
        return under(keys(listed))
                .filter(ruling -> ruling.kind() == Ruling.Kind.REMOVED_ADULT
                        && matcher.adults.knownAs(listed).isEmpty()
                        && ruling.adults().get(0).role() == listed.role())
                .filter(ruling -> {
                    Adult removed = ruling.adults().get(0);
                    boolean sameFamily = matcher.evidence.children(listed).stream()
                            .anyMatch(child ->
                                    ruling.children().stream().anyMatch(theirs -> couldBe(child, theirs, ruling)));
                    return couldBe(listed, removed)
                            && (listed.role() != Role.PARENT
                                    || sameFamily
                                    || matcher.evidence.sameMark(listed, removed));
                })
                .findFirst();
    }

    /** Those that bar this tie, or allow it. */
    List<Ruling> about(Child child, Adult parent) {
        return under(Stream.concat(keys(child), matcher.children.knownAs(child).map(Child::id).stream()))
                .filter(ruling -> ruling.ofOneTie()
                        && couldBe(child, ruling.children().get(0), ruling)
                        && couldBe(parent, ruling.adults().get(0)))
                .toList();
    }

    private boolean couldBe(Child listed, Child ruled, Ruling ruling) {
        if (matcher.children
                .knownAs(listed)
                .filter(known -> known.id().equals(ruled.id()))
                .isPresent()) {
            return true;
        }
        boolean sameFamily = matcher.evidence.parents(listed).stream()
                .anyMatch(parent -> ruling.adults().stream()
                        .anyMatch(each ->
                                FamilyEvidence.sameName(parent, each) || matcher.evidence.sameMark(parent, each)));
        boolean sameNumber = !listed.number().isEmpty() && listed.number().equals(ruled.number());
        if (!FamilyEvidence.sameButForMiddleName(listed, ruled)) {
            return sameNumber && sameFamily;
        }
        // Another export may number the same children in another way.
        return listed.surelyDiffersFrom(ruled)
                ? ruling.ofOneTie() && sameFamily && ruling.kind() != Ruling.Kind.ALLOWED
                : sameNumber
                        || sameFamily
                        || NameMatcher.key(listed.className()).equals(NameMatcher.key(ruled.className()));
    }

    private boolean couldBe(Adult listed, Adult ruled) {
        Optional<Adult> known = matcher.adults.knownAs(listed);
        String name = NameMatcher.personKey(listed.name());
        String other = NameMatcher.personKey(ruled.name());
        return name.equals(other)
                || known.map(adult -> adult.id().equals(ruled.id()))
                        .orElseGet(() -> matcher.evidence.sameMark(listed, ruled)
                                || NameMatcher.alike(name, other)
                                || NameMatcher.within(name, other)
                                || NameMatcher.within(other, name));
    }

    private Stream<Ruling> under(Stream<String> keys) {
        return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream()).distinct();
    }

    private static Stream<String> keys(Child child) {
        return Stream.of(child.id(), FamilyEvidence.outerName(child), child.number())
                .filter(key -> !key.isEmpty());
    }

    private static Stream<String> keys(Adult adult) {
        return Stream.concat(Stream.of(NameMatcher.personKey(adult.name()).split(" ", -1)), Stream.of(adult.mark()))
                .filter(key -> !key.isEmpty());
    }
}
