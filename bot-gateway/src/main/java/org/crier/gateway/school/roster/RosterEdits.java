package org.crier.gateway.school.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.people.Role;

/** Changes to single people. Each leaves the roster as it is when made a second time. */
public final class RosterEdits {
    private RosterEdits() {}

    public static Roster put(Roster roster, Child child) {
        return roster.with(replacing(roster.children(), child, Child::id), roster.adults());
    }

    public static Roster put(Roster roster, Adult adult) {
        return roster.with(roster.children(), replacing(roster.adults(), adult, Adult::id));
    }

    public static Roster link(Roster roster, Child child, Adult parent) {
        InvalidInput.unless(parent.role() == Role.PARENT, parent.name() + " is not a parent.");
        Predicate<Ruling> theirs = ruling -> ruling.kind() != Ruling.Kind.REMOVED_CHILD
                && ruling.children().stream().anyMatch(each -> each.id().equals(child.id()))
                && (ruling.adult().id().equals(parent.id())
                        || NameMatcher.personKey(ruling.adult().name()).equals(NameMatcher.personKey(parent.name())));
        InvalidInput.unless(
                roster.rulings().stream().noneMatch(theirs.and(ruling -> ruling.kind() == Ruling.Kind.BARRED)),
                parent.name() + " was barred from " + child.label()
                        + " by an admin. /roster held shows why, and can change that.");
        // The admin's permission is remembered, or the same file would hold the parent back again.
        Roster allowed = changing(
                roster,
                theirs.and(Ruling::ofCustody),
                ruling -> Ruling.of(Ruling.Kind.ALLOWED, child, parent, ruling.reason()));
        return tie(lifting(allowed, theirs.and(ruling -> !ruling.ofCustody())), child, parent);
    }

    public static Roster unlink(Roster roster, Child child, Adult parent) {
        return untie(ruled(roster, Ruling.of(Ruling.Kind.UNLINKED, child, parent, "")), child, parent);
    }

    /**
     * An admin's choice for a contact whom words about custody have held back.
     *
     * @param newId for a contact whose place was not kept, so that no link of theirs from before works again
     */
    public static Roster choose(Roster roster, Ruling ruling, boolean link, String newId) {
        Child child = roster.child(ruling.child().id()).orElseThrow();
        Adult ruled = ruling.adult();
        Adult parent = roster.adult(ruled.id())
                .orElse(ruling.kind() == Ruling.Kind.UNDECIDED || !link ? ruled : ruled.with(newId, ruled.name()));
        Roster chosen = changing(
                roster,
                ruling::equals,
                shown -> Ruling.of(link ? Ruling.Kind.ALLOWED : Ruling.Kind.BARRED, child, parent, shown.reason()));
        return link ? tie(chosen, child, parent) : untie(chosen, child, parent);
    }

    /** Holds back every contact who is linked to this child, until an admin has chosen. */
    static Roster holdContacts(Roster roster, Child child, String words) {
        Roster held = put(roster, child.withParents(List.of()).withCustodyWords(words));
        for (String parentId : child.parentIds()) {
            Adult parent = roster.adult(parentId).orElseThrow();
            held = lifting(
                    held,
                    ruling -> ruling.ofCustody()
                            && ruling.child().id().equals(child.id())
                            && ruling.adult().id().equals(parentId));
            held = ruled(held, Ruling.of(Ruling.Kind.UNDECIDED, child, parent, words));
        }
        return withoutChildless(held);
    }

    /** A parent who was unlinked is linked at once. Somebody who was removed returns with the next upload. */
    public static Roster lift(Roster roster, Ruling ruling, String newId) {
        Optional<Child> child = ruling.ofOneTie() ? roster.child(ruling.child().id()) : Optional.empty();
        Roster lifted = lifting(roster, ruling::equals);
        return child.map(known -> {
                    Adult parent = ruling.adult();
                    return link(
                            lifted,
                            known,
                            roster.adult(parent.id()).orElseGet(() -> parent.with(newId, parent.name())));
                })
                .orElse(lifted);
    }

    public static Roster lifting(Roster roster, Predicate<Ruling> lifted) {
        return roster.withRulings(
                roster.rulings().stream().filter(lifted.negate()).toList());
    }

    private static Roster changing(Roster roster, Predicate<Ruling> which, UnaryOperator<Ruling> change) {
        return roster.withRulings(roster.rulings().stream()
                .map(ruling -> which.test(ruling) ? change.apply(ruling) : ruling)
                .toList());
    }

    private static Roster tie(Roster roster, Child child, Adult parent) {
        return put(
                put(roster, parent),
                child.withParents(Stream.concat(child.parentIds().stream(), Stream.of(parent.id()))
                        .toList()));
    }

    private static Roster untie(Roster roster, Child child, Adult parent) {
        return withoutChildless(put(
                roster,
                child.withParents(child.parentIds().stream()
                        .filter(id -> !id.equals(parent.id()))
                        .toList())));
    }

    private static Roster ruled(Roster roster, Ruling ruling) {
        return roster.withRulings(
                Stream.concat(roster.rulings().stream(), Stream.of(ruling)).toList());
    }

    /** Removes a child or an adult, and any parent who then has no child here. */
    public static Roster remove(Roster roster, String personId) {
        Roster ruled = roster.child(personId)
                .map(child -> new Ruling(Ruling.Kind.REMOVED_CHILD, List.of(child), roster.parentsOf(child), ""))
                .or(() -> roster.adult(personId)
                        .map(adult ->
                                new Ruling(Ruling.Kind.REMOVED_ADULT, roster.childrenOf(adult), List.of(adult), "")))
                .map(ruling -> ruled(roster, ruling))
                .orElse(roster);
        Roster barred = changing(
                ruled,
                ruling -> ruling.waiting() && ruling.adult().id().equals(personId),
                ruling -> Ruling.of(Ruling.Kind.BARRED, ruling.child(), ruling.adult(), ruling.reason()));
        return withoutChildless(barred.with(
                roster.children().stream()
                        .filter(child -> !child.id().equals(personId))
                        .map(child -> child.withParents(child.parentIds().stream()
                                .filter(id -> !id.equals(personId))
                                .toList()))
                        .toList(),
                roster.adults().stream()
                        .filter(adult -> !adult.id().equals(personId))
                        .toList()));
    }

    public static Roster withoutChildless(Roster roster) {
        Set<String> parents = roster.children().stream()
                .flatMap(child -> child.parentIds().stream())
                .collect(Collectors.toSet());
        return roster.with(
                roster.children(),
                roster.adults().stream()
                        .filter(adult -> adult.role() != Role.PARENT || parents.contains(adult.id()))
                        .toList());
    }

    private static <T> List<T> replacing(List<T> people, T person, Function<T, String> id) {
        Map<String, T> byId = new LinkedHashMap<>();
        people.forEach(each -> byId.put(id.apply(each), each));
        byId.put(id.apply(person), person);
        return List.copyOf(byId.values());
    }
}
