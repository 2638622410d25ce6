package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.file.ParsedRoster;

/** The people of a file under their ids on the roster, without those whom a ruling or the file itself holds back. */
final class PermittedTies {
    private final RosterMatcher matcher;
    private final RulingMatcher rulingMatcher;
    private final Map<RosterRemoval.Tie, String> restrictions = new HashMap<>();
    /** By their ids in the file. */
    private final Map<String, Adult> adults = new LinkedHashMap<>();

    private final List<Child> children = new ArrayList<>();
    private final List<Ruling> rulings;
    private final Set<RosterRemoval.Tie> cut;
    private final Set<String> notes = new LinkedHashSet<>();

    PermittedTies(Roster known, ParsedRoster listing, RosterMatcher matcher) {
        this.matcher = matcher;
        this.rulingMatcher = new RulingMatcher(known.rulings(), matcher);
        this.rulings = new ArrayList<>(known.rulings());
        this.cut = new HashSet<>(matcher.wrongTies);
        listing.restrictions()
                .forEach(each ->
                        restrictions.put(new RosterRemoval.Tie(each.childId(), each.parentId()), each.reason()));
        for (Adult listed : listing.roster().adults()) {
            if (!heldBack(rulingMatcher.removing(listed))) {
                adults.put(
                        listed.id(),
                        matcher.adults
                                .knownAs(listed)
                                .map(before -> new Adult(
                                        before.id(),
                                        listed.name(),
                                        listed.role(),
                                        listed.mark().isEmpty() ? matcher.evidence.mark(before) : listed.mark(),
                                        listed.classes().isEmpty() ? before.classes() : listed.classes()))
                                .orElseGet(() -> listed.with(known.freshId(listed.id()), listed.name())));
            }
        }
        for (Child listed : listing.roster().children()) {
            if (!heldBack(rulingMatcher.removing(listed))) {
                Child child = listed.with(
                        matcher.children.knownAs(listed).map(Child::id).orElseGet(() -> known.freshId(listed.id())),
                        listed.name());
                children.add(child.withParents(matcher.evidence.parents(listed).stream()
                        .flatMap(parent -> permitted(listed, child, parent).stream())
                        .map(Adult::id)
                        .toList()));
            }
        }
    }

    Collection<Adult> adults() {
        return adults.values();
    }

    List<Child> children() {
        return children;
    }

    /** Those before, and the file's new restrictions. */
    List<Ruling> rulings() {
        return rulings;
    }

    /** Whether a tie of the roster must end now, without waiting for an admin. */
    boolean cuts(RosterRemoval.Tie tie) {
        return cut.contains(tie);
    }

    List<String> notes() {
        return notes.stream().map(note -> note + ". /roster held lifts that.").toList();
    }

    private Optional<Adult> permitted(Child listed, Child child, Adult listedParent) {
        Adult parent = adults.get(listedParent.id());
        if (parent == null) {
            return Optional.empty();
        }
        List<Ruling> about = rulingMatcher.about(listed, listedParent);
        boolean tied = matcher.children
                .knownAs(listed)
                .filter(before -> before.parentIds().contains(parent.id()))
                .isPresent();
        // A tie that stands although a ruling looks like it is one that an admin has made or left.
        if (!tied
                && heldBack(about.stream()
                        .filter(ruling -> ruling.kind() != Ruling.Kind.ALLOWED)
                        .findFirst())) {
            return Optional.empty();
        }
        String reason = restrictions.get(new RosterRemoval.Tie(listed.id(), listedParent.id()));
        if (reason == null
                || about.stream()
                        .anyMatch(ruling -> ruling.kind() == Ruling.Kind.ALLOWED
                                && ruling.reason().equals(reason))) {
            return Optional.of(parent);
        }
        Ruling ruling = Ruling.of(Ruling.Kind.RESTRICTED, child.withParents(List.of()), parent, reason);
        rulings.add(ruling);
        notes.add(ruling.describe() + (tied ? ", and the link that they had has ended" : ""));
        cut.add(new RosterRemoval.Tie(child.id(), parent.id()));
        return Optional.empty();
    }

    private boolean heldBack(Optional<Ruling> ruling) {
        ruling.ifPresent(found ->
                notes.add(found.describe() + (found.kind() == Ruling.Kind.RESTRICTED ? "" : ", and stays so")));
        return ruling.isPresent();
    }
}
