package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.Ruling.Kind;
import org.crier.gateway.school.roster.RulingsByAdult;

/** Decides which contacts wait for an admin because of words about custody, in this file or in an earlier one. */
final class CustodyHolds {
    private final Roster known;
    private final CustodyRemarkIndex remarks;
    private final FamilyEvidence evidence;
    private final Set<String> knownAdults;
    private final Set<RosterRemoval.Tie> linked = new HashSet<>();
    private final Map<String, List<Ruling>> byChild;
    /** Every bar, and the waiting contacts of the children who are still on the roster. */
    private final RulingsByAdult keptAway;
    /** Each earlier ruling that ends, with what takes its place. */
    private final Map<Ruling, List<Ruling>> replaced = new HashMap<>();

    private final List<Ruling> added = new ArrayList<>();
    private final List<Ruling> holding = new ArrayList<>();

    /** @param known the roster as it is stored, in which those who wait have no tie */
    CustodyHolds(Roster known, CustodyRemarkIndex remarks, FamilyEvidence evidence) {
        this.evidence = evidence;
        this.known = known;
        this.remarks = remarks;
        this.knownAdults =
                known.withUndecidedTies().adults().stream().map(Adult::id).collect(Collectors.toSet());
        known.children()
                .forEach(child -> child.parentIds().forEach(id -> linked.add(new RosterRemoval.Tie(child.id(), id))));
        this.byChild = known.rulings().stream()
                .filter(Ruling::ofCustody)
                .collect(Collectors.groupingBy(ruling -> ruling.child().id()));
        Set<String> childIds = known.children().stream().map(Child::id).collect(Collectors.toSet());
        this.keptAway = new RulingsByAdult(known.rulings().stream()
                .filter(ruling -> ruling.kind() == Kind.BARRED
                        || (ruling.waiting() && childIds.contains(ruling.child().id()))));
    }

    /** The child with the file's words, or else with those that earlier files had for them. */
    Child noted(Child child, Stream<Child> earlier) {
        String words = remarks.about(child.id());
        return child.withCustodyWords(
                words.isEmpty()
                        ? earlier.map(Child::custodyWords)
                                .filter(Objects::nonNull)
                                .filter(before -> !remarks.showsHarmless(child.id(), before))
                                .findFirst()
                                .orElse(null)
                        : words);
    }

    /**
     * Says whether the contact may have the link, and records the reason if not.
     *
     * @param child as {@link #noted} gives them
     * @param similar rulings that may be about these two under other ids or spellings
     */
    boolean admits(Child child, Adult parent, List<Ruling> similar) {
        List<Ruling> own = own(child.id(), parent);
        boolean isLinked = linked.contains(new RosterRemoval.Tie(child.id(), parent.id()));
        String words = remarks.against(child.id(), parent.id());
        if (!words.isEmpty()) {
            // A link was given for certain words. A bar stands whatever the words become.
            return own.stream()
                    .filter(ruling -> isLinked
                            ? ruling.kind() == Kind.ALLOWED && ruling.reason().equalsIgnoreCase(words)
                            : ruling.kind() == Kind.BARRED)
                    .findFirst()
                    .map(chosen -> settle(
                            own,
                            isLinked
                                    ? Ruling.of(Kind.ALLOWED, child, parent, chosen.reason())
                                    : Ruling.of(Kind.BARRED, chosen.child(), chosen.adult(), words)))
                    .orElseGet(() -> settle(own, Ruling.of(Kind.UNDECIDED, child, parent, words)));
        }
        if (isLinked) {
            return true;
        }
        // A file that says nothing lifts nothing: it may be an export without that column.
        Optional<Ruling> earlier = Stream.concat(own.stream(), similar.stream())
                .filter(ruling -> ruling.kind() == Kind.BARRED
                        || (ruling.waiting() && !remarks.showsHarmless(child.id(), ruling.reason())))
                .findFirst();
        if (earlier.filter(ruling -> own.contains(ruling) && ruling.kind() == Kind.BARRED)
                .isPresent()) {
            return settle(own, earlier.orElseThrow());
        }
        Optional<String> reason = earlier.map(Ruling::reason)
                .or(() -> Optional.ofNullable(child.custodyWords())
                        .filter(stored -> !remarks.spares(child.id(), parent.id(), stored)))
                .or(() -> wordsForAnotherChild(child, parent));
        if (reason.isPresent()) {
            return settle(own, Ruling.of(Kind.UNDECIDED, child, parent, reason.get()));
        }
        own.forEach(ruling -> replaced.put(ruling, List.of()));
        return true;
    }

    /** For a contact who turns out to be of another family. */
    void forget(String childId, String parentId) {
        byChild.getOrDefault(childId, List.of()).stream()
                .filter(ruling ->
                        ruling.kind() == Kind.UNDECIDED && ruling.adult().id().equals(parentId))
                .forEach(ruling -> replaced.put(ruling, List.of()));
    }

    /** All the roster's rulings afterwards. An admin's permission for a link ends when the child is gone. */
    List<Ruling> rulings(Set<String> childIds) {
        return Stream.concat(
                        known.rulings().stream()
                                .flatMap(ruling -> replaced.getOrDefault(ruling, List.of(ruling)).stream()),
                        added.stream())
                .filter(ruling -> ruling.kind() != Kind.ALLOWED
                        || childIds.contains(ruling.child().id()))
                .toList();
    }

    List<String> notes() {
        Map<List<String>, List<Ruling>> families = new LinkedHashMap<>();
        holding.stream()
                .filter(Ruling::waiting)
                .forEach(ruling -> families.computeIfAbsent(
                                List.of(ruling.child().id(), ruling.reason()), none -> new ArrayList<>())
                        .add(ruling));
        return Stream.of(
                        families.values().stream().map(this::question),
                        remarks.notes().stream(),
                        holding.stream()
                                .filter(ruling -> !ruling.waiting())
                                .map(ruling -> ruling.describe() + ", and that stays so. /roster held changes it."))
                .flatMap(lines -> lines)
                .toList();
    }

    private String question(List<Ruling> family) {
        Ruling first = family.get(0);
        return "Held back from " + first.child().label() + " until an admin chooses: "
                + family.stream()
                        .map(ruling -> ruling.adult().name()
                                + (linked.contains(new RosterRemoval.Tie(
                                                ruling.child().id(),
                                                ruling.adult().id()))
                                        ? " (linked until now)"
                                        : ""))
                        .collect(Collectors.joining(", "))
                + ". The file says “" + first.reason().replace("\n", "; ")
                + "”. Choose with /roster held, or on the page /admin/roster/held.";
    }

    /** Somebody who is kept from one child waits before they get another, who may be the same child under a new name. */
    private Optional<String> wordsForAnotherChild(Child child, Adult parent) {
        return keptAway.forChildrenOtherThan(child, parent)
                .filter(ruling -> couldBeAbout(ruling, parent)
                        && !(ruling.waiting()
                                && remarks.showsHarmless(ruling.child().id(), ruling.reason())))
                .findFirst()
                .map(ruling -> "Earlier, for " + ruling.child().label() + ": " + ruling.reason());
    }

    /** A family shares a phone, so a known adult of another name is somebody else. A bar follows a name to a new number. */
    private boolean couldBeAbout(Ruling ruling, Adult parent) {
        Adult ruled = ruling.adult();
        return ruled.id().equals(parent.id())
                || (FamilyEvidence.sameName(ruled, parent)
                        ? ruling.kind() == Kind.BARRED || !evidence.marksDiffer(ruled, parent)
                        : evidence.sameMark(ruled, parent) && !knownAdults.contains(parent.id()));
    }

    /** A contact who is off the roster has a new id in each file, and is known by their name. */
    private List<Ruling> own(String childId, Adult parent) {
        List<Ruling> ofChild = byChild.getOrDefault(childId, List.of());
        List<Ruling> byId = ofChild.stream()
                .filter(ruling -> ruling.adult().id().equals(parent.id()))
                .toList();
        return byId.isEmpty()
                ? ofChild.stream()
                        .filter(ruling -> !knownAdults.contains(ruling.adult().id())
                                && FamilyEvidence.sameName(ruling.adult(), parent))
                        .toList()
                : byId;
    }

    private boolean settle(List<Ruling> earlier, Ruling now) {
        Optional<Ruling> place =
                earlier.stream().filter(ruling -> !replaced.containsKey(ruling)).findFirst();
        earlier.forEach(ruling -> replaced.putIfAbsent(ruling, List.of()));
        place.ifPresentOrElse(ruling -> replaced.put(ruling, List.of(now)), () -> added.add(now));
        if (now.kind() != Kind.ALLOWED) {
            holding.add(now);
        }
        return now.kind() == Kind.ALLOWED;
    }
}
