package org.crier.gateway.school.roster.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.InvalidInput;

/** Finds the person whom an admin names. */
record RosterSearch(Roster roster) {
    private static final int HANDLE_LENGTH = 6;

    record Person(String id, String name, String label, List<String> groups) {
        /** Stands for the name where two people share it. */
        String handle() {
            return "#" + id.substring(0, HANDLE_LENGTH);
        }
    }

    List<Person> everyone() {
        return Stream.concat(
                        roster.children().stream()
                                .map(child -> new Person(child.id(), child.name(), child.label(), child.memberships())),
                        RosterMember.all(roster, Map.of()).stream()
                                .map(member -> new Person(
                                        member.adult().id(),
                                        member.adult().name(),
                                        member.label(),
                                        List.of(member.adult().roleName()))))
                .toList();
    }

    /** Those of this name or handle, else of this class, group or role, else of a name like it. */
    List<Person> search(String typed) {
        String key = NameMatcher.key(typed);
        List<Person> all = everyone();
        return Stream.<Predicate<Person>>of(
                        person -> is(person, typed)
                                || person.groups().stream()
                                        .map(NameMatcher::key)
                                        .anyMatch(key::equals),
                        person -> NameMatcher.close(key, NameMatcher.key(person.name())))
                .map(rule -> all.stream().filter(rule).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    Person person(String typed) {
        return one(typed, "Nobody", person -> true);
    }

    Child child(String typed) {
        return roster.child(one(
                                typed,
                                "No student",
                                person -> roster.child(person.id()).isPresent())
                        .id())
                .orElseThrow();
    }

    Adult adult(String typed) {
        return roster.adult(one(
                                typed,
                                "No adult",
                                person -> roster.adult(person.id()).isPresent())
                        .id())
                .orElseThrow();
    }

    private Person one(String typed, String nobody, Predicate<Person> kind) {
        List<Person> found = everyone().stream()
                .filter(person -> is(person, typed))
                .filter(kind)
                .toList();
        InvalidInput.unless(
                !found.isEmpty(),
                nobody + " on the roster is named “" + typed + "”. /roster with a part of the name searches.");
        InvalidInput.unless(
                found.size() == 1,
                "Several are named “" + typed + "”. Write one of these in place of the name:\n"
                        + found.stream()
                                .map(person -> person.handle() + " for " + person.label())
                                .collect(Collectors.joining("\n")));
        return found.get(0);
    }

    private static boolean is(Person person, String typed) {
        return person.handle().equals(typed) || NameMatcher.key(person.name()).equals(NameMatcher.key(typed));
    }
}
