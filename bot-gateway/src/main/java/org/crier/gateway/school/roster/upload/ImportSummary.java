package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.file.UnreadColumn;
import org.crier.model.people.Role;

/**
 * What an import did, or in a dry run would do. The counts are of the roster afterwards.
 *
 * @param notInFile those who are kept until their removal is confirmed
 * @param newForJoined which account that has joined will hear about which new child
 */
public record ImportSummary(
        boolean dryRun,
        int students,
        int parents,
        int staff,
        List<String> groups,
        List<String> added,
        List<String> changed,
        List<String> removed,
        List<String> notInFile,
        List<String> notes,
        List<String> newForJoined,
        List<UnreadColumn> unreadColumns) {

    static ImportSummary of(
            Roster before,
            RosterMerge merge,
            ParsedRoster listing,
            Set<String> joined,
            boolean remove,
            boolean dryRun) {
        Roster after = remove ? merge.removal().applyTo(merge.roster()) : merge.roster();
        after.requireRoomForAll(
                remove
                        ? ""
                        : " Those who are not in the file count until they are removed: first send a file without the newcomers, and confirm the removal.");
        Map<String, Child> oldChildren =
                before.children().stream().collect(Collectors.toMap(Child::id, child -> child));
        Map<String, Adult> oldAdults = before.adults().stream().collect(Collectors.toMap(Adult::id, adult -> adult));
        List<String> added = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Child child : merge.roster().children()) {
            if (!child.equals(oldChildren.get(child.id()))) {
                (oldChildren.containsKey(child.id()) ? changed : added).add(child.label());
            }
        }
        for (RosterMember member : RosterMember.all(merge.roster(), Map.of())) {
            if (!member.adult().equals(oldAdults.get(member.adult().id()))) {
                (oldAdults.containsKey(member.adult().id()) ? changed : added).add(member.label());
            }
        }
        Set<String> staying = merge.roster().adults().stream().map(Adult::id).collect(Collectors.toSet());
        List<String> ended = RosterMember.all(before, Map.of()).stream()
                .filter(member -> !staying.contains(member.adult().id()))
                .map(RosterMember::label)
                .toList();
        List<String> missing = merge.removal().describe(merge.roster());
        int parents = (int) after.adults().stream()
                .filter(adult -> adult.role() == Role.PARENT)
                .count();
        return new ImportSummary(
                dryRun,
                after.children().size(),
                parents,
                after.adults().size() - parents,
                List.copyOf(after.groups().keySet()),
                added,
                changed,
                remove ? Stream.concat(ended.stream(), missing.stream()).toList() : ended,
                remove ? List.of() : missing,
                merge.notes(),
                newForJoined(oldChildren, merge.roster(), joined),
                listing.unreadColumns());
    }

    private static List<String> newForJoined(Map<String, Child> before, Roster after, Set<String> joined) {
        Map<String, RosterMember> members = RosterMember.all(after, Map.of()).stream()
                .collect(Collectors.toMap(member -> member.adult().id(), member -> member));
        return after.children().stream()
                .flatMap(child -> child.parentIds().stream()
                        .filter(id -> joined.contains(id)
                                && !before.getOrDefault(child.id(), child.withParents(List.of()))
                                        .parentIds()
                                        .contains(id))
                        .map(id -> Objects.requireNonNull(members.get(id)).label() + " will now hear about "
                                + child.label()))
                .toList();
    }

    public String totals() {
        return Words.count(students, "student") + ", " + Words.count(parents, "parent") + ", " + staff + " staff";
    }
}
