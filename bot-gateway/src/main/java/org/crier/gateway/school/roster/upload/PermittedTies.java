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
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.file.ParsedRoster;

/** The people of a file under their ids on the roster, without those whom a ruling or words about custody hold back. */
final class PermittedTies {
    private final RosterMatcher matcher;
    private final RulingMatcher rulingMatcher;
    private final CustodyRemarkIndex remarks;
    private final CustodyHolds holds;
    /** The id on the roster for each id of the file. */
    private final Map<String, String> rosterIds = new HashMap<>();
    /** By their ids on the roster. */
    private final Map<String, Adult> adults = new LinkedHashMap<>();

    private final Map<String, Child> children = new LinkedHashMap<>();
    private final Set<RosterRemoval.Tie> decided = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param known as it is stored; the matcher's roster also has the ties of those who wait for an admin */
    PermittedTies(Roster known, ParsedRoster listing, RosterMatcher matcher) {
        this.matcher = matcher;
        this.rulingMatcher = new RulingMatcher(known.rulings(), matcher);
        for (Adult listed : listing.roster().adults()) {
            Adult adult = matcher.adults
                    .knownAs(listed)
                    .map(before -> new Adult(
                            before.id(),
                            listed.name(),
                            listed.role(),
                            listed.mark().isEmpty() ? matcher.evidence.mark(before) : listed.mark(),
                            listed.classes().isEmpty() ? before.classes() : listed.classes()))
                    .orElseGet(() -> listed.with(known.freshId(listed.id()), listed.name()));
            if (!heldBack(rulingMatcher.removing(listed))) {
                rosterIds.put(listed.id(), adult.id());
                adults.put(adult.id(), adult);
            }
        }
        listing.roster()
                .children()
                .forEach(listed -> rosterIds.put(
                        listed.id(),
                        matcher.children.knownAs(listed).map(Child::id).orElseGet(() -> known.freshId(listed.id()))));
        this.remarks = new CustodyRemarkIndex(listing, matcher, this::rosterId);
        this.holds = new CustodyHolds(known, remarks, matcher.evidence);
        for (Child listed : listing.roster().children()) {
            if (!heldBack(rulingMatcher.removing(listed))) {
                Child child = noted(listed);
                children.put(
                        child.id(),
                        child.withParents(matcher.evidence.parents(listed).stream()
                                .filter(parent -> permitted(listed, child, parent))
                                .map(parent -> rosterId(parent.id()))
                                .toList()));
            }
        }
    }

    Collection<Adult> adults() {
        return adults.values();
    }

    Collection<Child> children() {
        return children.values();
    }

    /** A stored child without the ties that must end now, which includes those of contacts whom the file does not list. */
    Child kept(Child stored) {
        Child listed = children.get(stored.id());
        Child child =
                listed == null ? holds.noted(stored, Stream.of(stored)) : RosterMerge.updated(stored, listed, false);
        List<String> parentIds = new ArrayList<>();
        for (Adult parent : matcher.evidence.parents(stored)) {
            RosterRemoval.Tie tie = new RosterRemoval.Tie(stored.id(), parent.id());
            if (decided.contains(tie)) {
                if (listed != null && listed.parentIds().contains(parent.id())) {
                    parentIds.add(parent.id());
                }
            } else if (matcher.wrongTies.contains(tie)) {
                holds.forget(stored.id(), parent.id());
            } else if (holds.admits(child, adults.getOrDefault(parent.id(), parent), List.of())) {
                parentIds.add(parent.id());
            }
        }
        return stored.withParents(parentIds).withCustodyWords(child.custodyWords());
    }

    List<Ruling> rulings(Set<String> childIds) {
        return holds.rulings(childIds);
    }

    List<String> notes() {
        return Stream.concat(holds.notes().stream(), notes.stream()).toList();
    }

    private String rosterId(String id) {
        return rosterIds.getOrDefault(id, id);
    }

    /** A child who is added as new takes over the words of a stored child who may be the same. */
    private Child noted(Child listed) {
        Child child = listed.with(rosterId(listed.id()), listed.name());
        return holds.noted(
                child,
                matcher.children.knownAs(listed).map(Stream::of).orElseGet(() -> remarks.lookalikes(listed).stream()));
    }

    private boolean permitted(Child listed, Child child, Adult listedParent) {
        Adult parent = adults.get(rosterId(listedParent.id()));
        if (parent == null) {
            return false;
        }
        List<Ruling> about = rulingMatcher.about(listed, listedParent);
        boolean tied = matcher.children
                .knownAs(listed)
                .filter(before -> before.parentIds().contains(parent.id()))
                .isPresent();
        // A tie that stands although a ruling looks like it is one that an admin has made or left.
        if (!tied
                && heldBack(about.stream()
                        .filter(ruling -> ruling.kind() == Ruling.Kind.UNLINKED)
                        .findFirst())) {
            return false;
        }
        // Two spellings in the file may be one stored parent, who is decided once.
        return decided.add(new RosterRemoval.Tie(child.id(), parent.id())) && holds.admits(child, parent, about);
    }

    private boolean heldBack(Optional<Ruling> ruling) {
        ruling.ifPresent(found -> notes.add(found.describe() + ", and stays so. /roster held lifts that."));
        return ruling.isPresent();
    }
}
