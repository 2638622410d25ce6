package org.crier.gateway.school.roster.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterMergeTest {
    private static final String HEADER = "Student,Class,Parent 1,Phone 1,Parent 2,Phone 2\n";
    private static final String ADA = "Ada Holt,Maple,Mira Holt,900101,Jon Holt,900102\n";
    private static final String BEN = "Ben Holt,Oak,Mira Holt,900101,Jon Holt,900102\n";
    private static final String LEA = "Léa Roux,Oak,Anaïs Roux,,,\n";

    private final Roster known = merge(Roster.EMPTY, HEADER + ADA + BEN + LEA).roster();

    @Test
    void theSameFileInAnotherOrderChangesNothing() {
        RosterMerge again = merge(known, HEADER + LEA + BEN + ADA);

        assertThat(again.roster()).isSameAs(known);
        assertThat(again.removal().nothing()).isTrue();
    }

    @Test
    void aNewClassPhoneOrSpellingKeepsEveryonesId() {
        RosterMerge merge = merge(
                known,
                HEADER
                        + (ADA + BEN + LEA)
                                .replace("Maple", "Elm")
                                .replace("900101", "900777")
                                .replace("Jon ", "John "));

        assertThat(merge.roster().adults())
                .extracting(Adult::id)
                .isEqualTo(known.adults().stream().map(Adult::id).toList());
        assertThat(merge.roster().children())
                .extracting(Child::label)
                .containsExactly("Ada Holt (Elm)", "Ben Holt (Oak)", "Léa Roux (Oak)");
        assertThat(merge.removal().nothing()).isTrue();
    }

    @Test
    void whoeverIsMissingStaysUntilTheRemovalIsApplied() {
        RosterMerge merge = merge(known, HEADER + ADA + "Ben Holt,Oak,Mira Holt,900101,,\n");

        assertThat(merge.roster()).isSameAs(known);
        assertThat(merge.removal().describe(known))
                .containsExactly(
                        "Léa Roux (Oak)", "Anaïs Roux (parent of Léa Roux)", "Jon Holt as a parent of Ben Holt (Oak)");
        assertThat(RosterMember.all(merge.removal().applyTo(known), Map.of()))
                .extracting(RosterMember::label)
                .containsExactly("Mira Holt (parent of Ada Holt, Ben Holt)", "Jon Holt (parent of Ada Holt)");
    }

    @Test
    void aNamesakeDoesNotInheritAnotherFamily() {
        Roster roster = merge(known, HEADER + "Léa Roux,Oak,Paul Roux,900200,,\nKit Marsh,Oak,Mira Holt,900300,,\n")
                .roster();

        assertThat(RosterMember.all(roster, Map.of()))
                .extracting(RosterMember::label)
                .containsExactly(
                        "Mira Holt (parent of Ada Holt, Ben Holt)",
                        "Jon Holt (parent of Ada Holt, Ben Holt)",
                        "Anaïs Roux (parent of Léa Roux)",
                        "Paul Roux (parent of Léa Roux)",
                        "Mira Holt (parent of Kit Marsh)");
        assertThat(roster.children())
                .filteredOn(child -> child.name().equals("Léa Roux"))
                .hasSize(2)
                .allMatch(child -> child.parentIds().size() == 1);
    }

    @Test
    void aListOfStaffRemovesNoFamilyAndAListOfFamiliesNoStaff() {
        RosterMerge staff = merge(known, "Name,Role\nMs Okafor,teacher\n");

        assertThat(staff.removal().nothing()).isTrue();
        assertThat(merge(staff.roster(), HEADER + ADA + BEN + LEA).removal().nothing())
                .isTrue();
    }

    @Test
    void somebodyWhoComesBackGetsANewId() {
        Roster without = merge(known, HEADER + ADA + BEN).removal().applyTo(known);

        assertThat(merge(without, HEADER + ADA + BEN + LEA)
                        .roster()
                        .adults()
                        .get(2)
                        .id())
                .isNotEqualTo(known.adults().get(2).id());
    }

    @Test
    void anUnlinkOutlastsUploadsUntilItIsLifted() {
        Roster unlinked = RosterEdits.unlink(
                known, known.children().get(0), known.adults().get(1));
        Roster nextYear = merge(
                        unlinked,
                        HEADER + (ADA + BEN + LEA).replace("Maple", "Elm").replace("900102", "900888"))
                .roster();
        Roster lifted = merge(RosterEdits.lifting(nextYear, ruling -> true), HEADER + ADA + BEN + LEA)
                .roster();

        assertThat(RosterFiles.families(nextYear))
                .contains("Ada Holt (Elm): Mira Holt", "Ben Holt (Oak): Mira Holt, Jon Holt");
        assertThat(RosterFiles.families(lifted)).contains("Ada Holt (Maple): Mira Holt, Jon Holt");
    }

    @Test
    void aRemovedParentOrChildDoesNotComeBack() {
        Roster removed = RosterEdits.remove(
                RosterEdits.remove(known, known.adults().get(1).id()),
                known.children().get(2).id());

        assertThat(RosterFiles.families(merge(removed, HEADER + ADA + BEN + LEA).roster()))
                .containsExactly("Ada Holt (Maple): Mira Holt", "Ben Holt (Oak): Mira Holt");
    }

    @Test
    void aNewSurnameWithTheSamePhoneAndChildKeepsTheAccount() {
        Roster roster = merge(known, HEADER + (ADA + BEN + LEA).replace("Mira Holt", "Mira Quist"))
                .roster();

        assertThat(roster.adult(known.adults().get(0).id())).map(Adult::name).contains("Mira Quist");
    }

    @ParameterizedTest
    @CsvSource({"Mrs Orme,Mrs Quill,true", "Mrs Orme,Mr Orme,false", "Tess Orme,Dale Orme,false"})
    void onAFamilysPhoneOnlyTheSamePersonKeepsTheAccount(String before, String after, boolean kept) {
        Roster first = merge(Roster.EMPTY, HEADER + "Sid Orme,Mint," + before + ",900401,,")
                .roster();

        assertThat(merge(first, HEADER + "Sid Orme,Mint," + after + ",900401,,")
                        .roster()
                        .adult(first.adults().get(0).id()))
                .map(Adult::name)
                .contains(kept ? after : before);
    }

    @Test
    void aFileThatShowsAWrongMergeSplitsItAndSaysSo() {
        Roster merged = merge(
                        Roster.EMPTY,
                        "Student,Class,Parent,Phone\nBo Lee,Oak,Sam Lee,900201\nBo Lee,Oak,Kim Marsh,900202\n")
                .roster();
        RosterMerge split = merge(
                merged,
                "Student ID,Student,Class,Parent,Phone\n7,Bo Lee,Oak,Sam Lee,900201\n8,Bo Lee,Oak,Kim Marsh,900202\n");

        assertThat(merged.children()).hasSize(1);
        assertThat(RosterFiles.families(split.roster()))
                .containsExactlyInAnyOrder("Bo Lee (Oak): Sam Lee", "Bo Lee (Oak): Kim Marsh");
        assertThat(split.roster().adults()).containsExactlyInAnyOrderElementsOf(merged.adults());
        assertThat(split.notes()).anyMatch(note -> note.contains("Bo Lee"));
    }

    private static RosterMerge merge(Roster roster, String file) {
        return RosterMerge.of(roster, RosterFiles.read(file.getBytes(UTF_8)));
    }
}
