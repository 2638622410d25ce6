package org.crier.gateway.school.roster.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.runtime.access.MasterSecret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of holds and of admins' choices from one file to the next. The parents share a phone. */
class CustodyHoldsTest {
    private static final String PLAIN = "Student,Class,Mother,Father,Phone\nAda Holt,Maple,Mira Holt,Jon Holt,900101\n";
    private static final String WORDS =
            "Mother has sole custody under the order of 3 March, which is kept in the office safe. No contact with father.";

    private final Roster linked = merge(Roster.EMPTY, PLAIN);
    private final Roster held = merge(linked, noted(WORDS));
    private final Roster chosen = choose(choose(held, "Mira Holt", true), "Jon Holt", false);

    @Test
    void storedContactsAreHeldWithTheWholeWordsEvenIfTheFileOmitsThem() {
        Roster roster =
                merge(linked, "Student,Class,Mother,Phone,Notes\nAda Holt,Maple,Mira Holt,900101,\"" + WORDS + "\"");

        assertThat(roster.adults()).isEmpty();
        assertThat(states(roster)).containsExactly("Mira Holt waiting", "Jon Holt waiting");
        assertThat(CustodyChoices.of(roster).get(0).words()).containsExactly("Notes: " + WORDS);
    }

    @Test
    void aFileOfOrdersAloneHoldsTheStoredFamily() {
        assertThat(merge(linked, "Student,Court order\nAda Holt,Sealed").adults())
                .isEmpty();
    }

    @Test
    void aLinkedParentKeepsTheirIdAndTheChoicesOutlastTheSameWords() {
        assertThat(merge(held, noted(WORDS))).isSameAs(held);
        assertThat(chosen.adults()).containsExactly(linked.adults().get(0));
        assertThat(states(merge(chosen, noted(WORDS)))).containsExactly("Mira Holt linked", "Jon Holt barred");
        assertThat(states(merge(chosen, noted(WORDS).replace("Maple", "Oak"))))
                .containsExactly("Mira Holt linked", "Jon Holt barred");
    }

    @Test
    void otherWordsAreAskedAboutAgainAndABarStands() {
        Roster again = merge(chosen, noted(WORDS + " Reversed in May."));

        assertThat(again.adults()).isEmpty();
        assertThat(states(again)).containsExactly("Mira Holt waiting", "Jon Holt barred");
    }

    @Test
    void aFileWithoutTheWordsLiftsNothingAndItsNewContactWaits() {
        assertThat(merge(held, PLAIN.replace("Maple", "Oak")).adults()).isEmpty();
        assertThat(states(merge(chosen, PLAIN))).containsExactly("Mira Holt linked", "Jon Holt barred");
        assertThat(states(merge(chosen, PLAIN.replace("Jon Holt", "Rex Gault"))))
                .containsExactly("Mira Holt linked", "Jon Holt barred", "Rex Gault waiting");
    }

    @Test
    void whoeverIsKeptFromOneChildWaitsForARenamedOrNewOne() {
        Roster renamed = merge(chosen, PLAIN.replace("Ada Holt", "Ada Lane"));
        Roster namesake = merge(held, "Student,Father,Phone\nKit Marsh,Jon Holt,900999");

        assertThat(RosterFiles.families(renamed)).contains("Ada Lane (Maple): Mira Holt");
        assertThat(CustodyChoices.of(renamed).get(0).words())
                .containsExactly("Earlier, for Ada Holt (Maple): Notes: " + WORDS);
        assertThat(merge(held, PLAIN.replace("Ada Holt", "Ada Lane")).adults()).isEmpty();
        assertThat(RosterFiles.families(namesake)).contains("Kit Marsh: Jon Holt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Jonathan Holt,900101", "Jon Holt,900777", "Jon Holt,"})
    void aBarFollowsANumberOrAName(String father) {
        assertThat(RosterFiles.families(merge(chosen, "Student,Father,Phone\nAda Lane," + father)))
                .contains("Ada Lane: ");
    }

    @Test
    void aFamilyWithABarElsewhereIsShownItAndLeftOutOfLinkAll() {
        String file = Stream.of("Ash", "Beech", "Cole", "Dunn", "Egan")
                .map(name -> "Kit %s,Tom %s,Both parents\n".formatted(name, name))
                .collect(Collectors.joining("", "Student,Father,Custody\nAda Lane,Jon Holt,Both parents\n", ""));
        List<CustodyChoices> families = CustodyChoices.of(merge(chosen, file));

        assertThat(families.get(0).warnings())
                .containsExactly("Jon Holt was barred from Ada Holt (Maple) by an admin.");
        assertThat(families.get(0).alikeAmong(families)).hasSize(5).doesNotContain(families.get(0));
    }

    @Test
    void aFileOfOrdersAloneHoldsTheStoredSiblingsThatItNames() {
        Roster both = merge(Roster.EMPTY, PLAIN + "Ben Holt,Oak,Mira Holt,Jon Holt,900101\n");

        assertThat(merge(both, "Student,Court order\nAda Holt,No contact with any of the children")
                        .adults())
                .isEmpty();
    }

    @Test
    void aLinkThatAnAdminGaveForTheNewChildStays() {
        String file = PLAIN.replace("Ada Holt", "Ben Holt");
        Roster asked = merge(chosen, file);
        Roster allowed = RosterEdits.choose(asked, asked.undecided().get(0), true, "new id");

        assertThat(RosterFiles.families(merge(allowed, file))).contains("Ben Holt (Maple): Mira Holt, Jon Holt");
    }

    @Test
    void aBarNamesTheChildrenThatItDoesNotCoverAndIsNotLiftedInPassing() {
        Roster both = choose(
                merge(Roster.EMPTY, noted(WORDS) + "Ben Holt,Oak,Mira Holt,Jon Holt,900101,\n"), "Jon Holt", false);

        assertThat(CustodyChoices.of(both).get(0).warnings())
                .singleElement()
                .asString()
                .startsWith("Jon Holt still hears about Ben Holt (Oak).");
        assertThatThrownBy(() -> RosterEdits.link(
                        both,
                        both.children().get(0),
                        both.adults().get(1).with(both.adults().get(1).id(), "Jonathan Holt")))
                .hasMessageContaining("Jonathan Holt was barred from Ada Holt");
    }

    @Test
    void aChangedSecretLiftsNoHold() {
        ContactDigest other = new ContactDigest(new MasterSecret("t".repeat(32)));

        assertThat(RosterMerge.of(held, RosterFiles.read(PLAIN.getBytes(UTF_8), other))
                        .roster()
                        .adults())
                .isEmpty();
    }

    @Test
    void aParentWhoIsHeldFromOneChildKeepsTheOtherUntilRemoved() {
        String file = noted(WORDS) + "Ben Holt,Oak,Mira Holt,Jon Holt,900101,\n";
        Roster both = merge(Roster.EMPTY, file);
        Roster removed = merge(RosterEdits.remove(both, both.adults().get(1).id()), file);

        assertThat(RosterFiles.families(both))
                .containsExactly("Ada Holt (Maple): ", "Ben Holt (Oak): Mira Holt, Jon Holt");
        assertThat(RosterFiles.families(removed)).containsExactly("Ada Holt (Maple): ", "Ben Holt (Oak): Mira Holt");
    }

    @Test
    void theWrongParentWhomAnEarlierReleaseHeldIsAskedAboutWithTheOther() {
        Roster again = merge(heldByEarlierRelease(0, "Notes: Mother only"), noted("Mother only"));

        assertThat(again.adults()).isEmpty();
        assertThat(states(again)).containsExactly("Mira Holt waiting", "Jon Holt waiting");
        assertThat(choose(again, "Mira Holt", true).adults().get(0).id())
                .as("a link that was revoked before the hold must not work again")
                .isNotEqualTo(linked.adults().get(0).id());
    }

    @Test
    void anEarlierReleasesHoldForHarmlessWordsEnds() {
        Roster before = heldByEarlierRelease(1, "Notes: No contact sports");
        Roster again = merge(before, noted("No contact sports"));

        assertThat(RosterFiles.families(again)).containsExactly("Ada Holt (Maple): Mira Holt, Jon Holt");
        assertThat(again.rulings()).isEmpty();
        assertThat(states(merge(before, PLAIN))).containsExactly("Jon Holt waiting");
    }

    private Roster heldByEarlierRelease(int parent, String reason) {
        Adult adult = linked.adults().get(parent);
        return RosterEdits.unlink(linked, linked.children().get(0), adult)
                .withRulings(List.of(
                        Ruling.of(Ruling.Kind.RESTRICTED, linked.children().get(0), adult, reason)));
    }

    private static Roster choose(Roster roster, String name, boolean link) {
        Ruling ruling = roster.rulings().stream()
                .filter(each -> each.adult().name().equals(name))
                .findFirst()
                .orElseThrow();
        return RosterEdits.choose(roster, ruling, link, "new id");
    }

    private static List<String> states(Roster roster) {
        return CustodyChoices.of(roster).stream()
                .flatMap(family -> family.contacts().stream())
                .map(contact -> contact.adult().name() + " " + contact.state())
                .toList();
    }

    private static String noted(String words) {
        return PLAIN.replace("Phone\n", "Phone,Notes\n").replace("900101", "900101,\"" + words + "\"");
    }

    private static Roster merge(Roster roster, String file) {
        return RosterMerge.of(roster, RosterFiles.read(file)).roster();
    }
}
