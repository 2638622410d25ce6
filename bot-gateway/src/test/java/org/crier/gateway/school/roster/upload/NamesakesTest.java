package org.crier.gateway.school.roster.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.runtime.access.MasterSecret;

/** Over several terms' uploads, an account is tied only to the children of the parent who first took it. */
class NamesakesTest {
    private static final int TERMS = 4;

    @Property(tries = 150, seed = "15")
    void noAccountIsEverTiedToAnotherFamilysChild(@ForAll long seed, @ForAll boolean secretChanges) {
        Random random = new Random(seed);
        InventedSchool school = new InventedSchool(random);
        Map<String, InventedSchool.Parent> accounts = new HashMap<>();
        Roster roster = Roster.EMPTY;
        for (int term = 1; term <= TERMS; term++) {
            school.nextTerm();
            InventedSchool.Layout layout =
                    InventedSchool.Layout.values()[random.nextInt(InventedSchool.Layout.values().length)];
            ContactDigest digests =
                    new ContactDigest(new MasterSecret("s".repeat(32) + (secretChanges ? term / 2 : 0)));
            RosterMerge merge = RosterMerge.of(roster, RosterFiles.read(school.file(layout), digests));
            roster = random.nextBoolean() ? merge.roster() : merge.removal().applyTo(merge.roster());
            roster.adults()
                    .forEach(adult -> accounts.computeIfAbsent(adult.id(), id -> ownerOfPhone(school, adult, digests)));

            for (Child child : roster.children()) {
                List<InventedSchool.Parent> tied =
                        child.parentIds().stream().map(accounts::get).toList();
                assertThat(school.everyone())
                        .as("term %d, %s: %s is tied to %s", term, layout, child, tied)
                        .anyMatch(pupil ->
                                describes(child, pupil) && pupil.parents().containsAll(tied));
            }
            for (InventedSchool.Pupil pupil : school.pupils()) {
                assertThat(roster.children())
                        .as("term %d, %s: %s has all their parents", term, layout, pupil)
                        .anyMatch(child -> describes(child, pupil)
                                && child.parentIds().stream()
                                        .map(accounts::get)
                                        .toList()
                                        .containsAll(pupil.parents()));
            }
        }
    }

    private static boolean describes(Child child, InventedSchool.Pupil pupil) {
        return child.name().equals(pupil.name())
                && child.className().equals(pupil.className())
                && (child.number().isEmpty() || child.number().equals(String.valueOf(pupil.id())));
    }

    /** The office sends each new link to the phone that the file gives. */
    private static InventedSchool.Parent ownerOfPhone(InventedSchool school, Adult adult, ContactDigest digests) {
        return school.pupils().stream()
                .flatMap(pupil -> pupil.parents().stream())
                .filter(parent -> digests.of(parent.phone()).equals(adult.mark()))
                .findFirst()
                .orElseThrow();
    }
}
