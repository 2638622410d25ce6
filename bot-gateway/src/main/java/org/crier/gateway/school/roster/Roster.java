package org.crier.gateway.school.roster;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;

/**
 * Everyone at the school. It is one document, so that an import happens wholly or not at all without transactions.
 *
 * @param version raised by every change
 */
@MongoEntity(collection = "Roster")
public record Roster(
        String id,
        long version,
        List<Child> children,
        List<Adult> adults,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Ruling> rulings) {
    public static final int MOST_CHILDREN = 3000;
    public static final int MOST_ADULTS = 7000;
    /** Keeps the roster well within the size of one document. */
    public static final int MOST_CUSTODY_CHARACTERS = 1_000_000;

    public static final Roster EMPTY = new Roster("roster", 0, List.of(), List.of(), List.of());

    public Roster {
        InvalidInput.unless(
                rulings.size() <= MOST_ADULTS,
                "A roster holds at most 7,000 removals and restrictions. Lift some with /roster held.");
        InvalidInput.unless(
                Stream.concat(
                                        children.stream().map(Child::custodyWords),
                                        rulings.stream().map(Ruling::reason))
                                .mapToLong(words -> words == null ? 0 : words.length())
                                .sum()
                        <= MOST_CUSTODY_CHARACTERS,
                "A roster holds at most 1,000,000 characters about custody, counted for each child and each contact. Shorten those notes.");
    }

    /**
     * Not asked of every roster, since one that is being merged still has those who are about to be removed.
     *
     * @param advice follows the refusal
     */
    public void requireRoomForAll(String advice) {
        InvalidInput.unless(children.size() <= MOST_CHILDREN, "A roster holds at most 3,000 students." + advice);
        InvalidInput.unless(adults.size() <= MOST_ADULTS, "A roster holds at most 7,000 parents and staff." + advice);
    }

    public Optional<Child> child(String childId) {
        return children.stream().filter(child -> child.id().equals(childId)).findFirst();
    }

    public Optional<Adult> adult(String adultId) {
        return adults.stream().filter(adult -> adult.id().equals(adultId)).findFirst();
    }

    /** Those of these ids who are on the roster, in its order. */
    public List<Child> children(Collection<String> ids) {
        Set<String> wanted = Set.copyOf(ids);
        return children.stream().filter(child -> wanted.contains(child.id())).toList();
    }

    public List<Adult> parentsOf(Child child) {
        return adults.stream()
                .filter(adult -> child.parentIds().contains(adult.id()))
                .toList();
    }

    public List<Child> childrenOf(Adult parent) {
        return children.stream()
                .filter(child -> child.parentIds().contains(parent.id()))
                .toList();
    }

    /** As {@link #childrenOf}, for every parent at once and by their ids. */
    public Map<String, List<Child>> childrenByParent() {
        Map<String, List<Child>> byParent = new HashMap<>();
        children.forEach(child -> child.parentIds()
                .forEach(id ->
                        byParent.computeIfAbsent(id, none -> new ArrayList<>()).add(child)));
        return byParent;
    }

    /** Each class and group with its members, under the first of its spellings. */
    public Map<String, List<Child>> groups() {
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<Child>> groups = new TreeMap<>();
        for (Child child : children) {
            child.memberships().stream()
                    .map(group -> spellings.computeIfAbsent(NameMatcher.key(group), key -> group))
                    .distinct()
                    .forEach(group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                            .add(child));
        }
        return groups;
    }

    /** The next version, or this one if nothing differs. */
    public Roster with(List<Child> newChildren, List<Adult> newAdults) {
        return newChildren.equals(children) && newAdults.equals(adults)
                ? this
                : new Roster(id, version + 1, List.copyOf(newChildren), List.copyOf(newAdults), rulings);
    }

    public Roster withRulings(List<Ruling> others) {
        return others.equals(rulings)
                ? this
                : new Roster(
                        id,
                        version + 1,
                        children,
                        adults,
                        others.stream().distinct().toList());
    }

    /** The rulings whose adults keep their place while they wait for an admin. */
    public List<Ruling> undecided() {
        Set<String> childIds = children.stream().map(Child::id).collect(Collectors.toSet());
        return rulings.stream()
                .filter(ruling -> ruling.kind() == Ruling.Kind.UNDECIDED
                        && childIds.contains(ruling.child().id()))
                .toList();
    }

    /** As if those who wait for an admin were linked, so that a later file is compared with whole families. Never stored. */
    public Roster withUndecidedTies() {
        Map<String, Adult> everyone = new LinkedHashMap<>();
        adults.forEach(adult -> everyone.put(adult.id(), adult));
        Map<String, List<String>> parentIds = new HashMap<>();
        children.forEach(child -> parentIds.put(child.id(), new ArrayList<>(child.parentIds())));
        for (Ruling ruling : undecided()) {
            everyone.putIfAbsent(ruling.adult().id(), ruling.adult());
            parentIds
                    .getOrDefault(ruling.child().id(), new ArrayList<>())
                    .add(ruling.adult().id());
        }
        return new Roster(
                id,
                version,
                children.stream()
                        .map(child -> child.withParents(parentIds.getOrDefault(child.id(), List.of())))
                        .toList(),
                List.copyOf(everyone.values()),
                rulings);
    }

    /** Only the children of these members of staff's classes and groups. */
    public Roster taughtBy(List<Adult> staff) {
        Set<String> taught = staff.stream()
                .flatMap(adult -> adult.classes().stream())
                .map(NameMatcher::key)
                .collect(Collectors.toSet());
        return new Roster(
                id,
                version,
                children.stream()
                        .filter(child -> child.memberships().stream()
                                .map(NameMatcher::key)
                                .anyMatch(taught::contains))
                        .toList(),
                adults,
                List.of());
    }

    /** An id that no earlier version had, so that somebody who is removed and added again does not revive an old link. */
    public String freshId(String seed) {
        return Ids.of("roster", String.valueOf(version), seed);
    }
}
