package org.crier.formatter.outcomes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeReaderTest {
    private static final String ROWS = "<p>21BCE7001 Tara Quen</p><p>21BCE7002 Omar Bisht</p>";

    private static List<StudentOutcome> outcomes(String title, String content) {
        return FormatterFixture.read(title, content.replace("¶", "<br>")).students().stream()
                .map(Student::outcome)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            THROUGH    | Orbis shortlist        | Dear students,¶Please find the list below.
            THROUGH    | Orbis drive            | The following students have cleared the aptitude test.¶Venue: Hall 7¶Carry your ID card.
            THROUGH    | Orbis drive            | These students are selected for the technical interview.
            THROUGH    | Orbis drive            | These students are shortlisted and must report at 9 AM. Those who do not attend will be debarred.
            THROUGH    | Orbis shortlist        | These students are shortlisted. Those not on the list need not attend.
            THROUGH    | Orbis: round 1 results | Selected students:
            SELECTED   | Orbis: final results   | Selected students:
            SELECTED   | Orbis results          | We are happy to announce that the following students have received offers from Orbis.
            WAITLISTED | Orbis shortlist        | The following students have been placed on the waitlist.
            OUT        | Orbis shortlist        | Sadly, these students didn't make it.
            OUT        | Orbis shortlist        | These students are dropped from the shortlist owing to backlogs.
            LISTED     | Orbis shortlist        | Everyone who wrote the test is shortlisted, except the following:
            OUT        | Orbis selects          | The offers of these selected students stand revoked.
            OUT        | Orbis: not shortlisted | Dear all,
            LISTED     | Orbis shortlist        | इन छात्रों का चयन नहीं हुआ है।
            LISTED     | Orbis shortlist        | These students were shortlisted by mistake.
            LISTED     | Orbis shortlist        | These students will be shortlisted if they hand in their marksheets.
            LISTED     | Orbis shortlist        | These students have not been rejected.
            LISTED     | Orbis shortlist        | Two of the following students are shortlisted.
            LISTED     | Orbis shortlist        | These students are selected for disciplinary action.
            LISTED     | Orbis shortlist        | These students have cleared their library dues.
            LISTED     | Orbis shortlist        | Please ignore the list below.¶The following students are shortlisted.
            LISTED     | Orbis shortlist        | Thank you for your participation.
            LISTED     | Orbis shortlist        | Kindly return your hall tickets.
            LISTED     | Orbis shortlist gaps   | Dear all,
            LISTED     | Orbis shortlist        | Those who passed are shortlisted for the interview.
            LISTED     | Orbis shortlist        | These students have been offered by Orbis.
            LISTED     | Orbis results          | These students, who were shortlisted for the interviews, have been offered by Orbis.
            THROUGH    | Orbis shortlist        | After a gruelling day these students have been shortlisted for the interview.
            LISTED     | Orbis shortlist        | These shortlisted students forfeit their slot.
            LISTED     | Orbis shortlist        | These students are shortlisted but forfeit their slot.
            LISTED     | Orbis offers           | These students have been offered by Orbis and were put aside.
            LISTED     | Orbis offers revoked   | These students have been offered by Orbis.
            LISTED     | Volunteers for Orbis   | These students are selected:
            THROUGH    | Orbis interview shortlist | Here are the selects for the Analyst role:
            SELECTED   | Orbis FT Offers        | Here are the selects:
            OUT        | Orbis: not shortlisted | The following did not meet our benchmark:
            LISTED     | Orbis: not shortlisted | The following are reinstated:
            """)
    void theWordsAboveAListDecide(StudentOutcome outcome, String title, String words) {
        assertThat(outcomes(title, words + ROWS)).containsExactly(outcome, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Selected:¶21BCE7001 Tara Quen¶Not selected:¶21BCE7002 Omar Bisht               # SELECTED # OUT
            Shortlisted:¶21BCE7001 Tara Quen¶Lab 2:¶21BCE7002 Omar Bisht                   # THROUGH  # THROUGH
            Shortlisted:¶21BCE7001 Tara Quen¶Pratiksha:¶21BCE7002 Omar Bisht               # THROUGH  # LISTED
            Shortlisted: 21BCE7001¶Waitlisted: 21BCE7002                                   # THROUGH  # WAITLISTED
            Tara Quen (21BCE7001) is shortlisted, but Omar Bisht (21BCE7002) is not eligible. # THROUGH  # OUT
            21BCE7001 is shortlisted in place of 21BCE7002.                                # LISTED   # LISTED
            21BCE7001 Tara Quen¶21BCE7002 Omar Bisht¶The above students are rejected.      # LISTED   # LISTED
            Shortlisted:¶21BCE7001 Tara Quen¶21BCE7002 Omar Bisht¶Names in red are rejected. # LISTED   # LISTED
            """)
    void eachPartHasItsOwnOutcome(String content, StudentOutcome first, StudentOutcome second) {
        assertThat(outcomes("Orbis results", content)).containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Status    | Selected | Regret     | THROUGH | OUT
            Result    | Cleared  | On hold    | THROUGH | WAITLISTED
            Status    | Cleared  | Dinged     | THROUGH | LISTED
            Status    | Cleared  | ''         | THROUGH | LISTED
            Qualified | Yes      | No         | THROUGH | OUT
            Parinam   | Safal    | Asafal     | LISTED  | LISTED
            Branch    | CSE      | Metallurgy | THROUGH | THROUGH
            Pass/Fail | Pass     | Fail       | THROUGH | OUT
            Pass/Fail | Yes      | No         | LISTED  | LISTED
            Remarks   | Above cut-off | Below cut-off | LISTED | LISTED
            Marks     | 87       | 12         | LISTED  | LISTED
            """)
    void aStudentsOwnRowComesFirst(
            String heading, String one, String other, StudentOutcome first, StudentOutcome second) {
        assertThat(outcomes(
                        "Orbis shortlist",
                        PortalSamples.table(
                                "Roll No|Name|" + heading,
                                "21BCE7001|Tara Quen|" + one,
                                "21BCE7002|Omar Bisht|" + other)))
                .containsExactly(first, second);
    }

    @Test
    void aTitleLikeThePortalsDoesNotOverruleARow() {
        assertThat(outcomes(
                        "Final shortlist for Orbis's Analyst",
                        PortalSamples.table(
                                "Roll No|Name|Result", "21BCE7001|Tara Quen|Selected", "21BCE7002|Omar Bisht|Failed")))
                .containsExactly(StudentOutcome.LISTED, StudentOutcome.OUT);
    }

    @Test
    void aNumberThatResemblesACodeAPhoneOrASumIsOnTheList() {
        assertThat(outcomes("Orbis shortlist", "23B81A05C6¶23PK1A05B7¶918423104007¶72314508K"))
                .hasSize(4)
                .containsOnly(StudentOutcome.THROUGH);
    }

    @Test
    void aTableTypedWithBarsIsReadAsATable() {
        assertThat(
                        outcomes(
                                "Orbis final result",
                                "Sr | PRN | Name | Remark¶--|--|--|--¶1 | 2312011 | Tara Quen | Selected¶2 | 2312029 | Omar Bisht | Wait list"))
                .containsExactly(StudentOutcome.SELECTED, StudentOutcome.WAITLISTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Orbis: registered students          # Dear all,                               # Placed                    # Yes
            Orbis results                       # These students are shortlisted.         # Placed                    # No
            Orbis results                       # These students are selected.            # PPO                       # No
            Orbis results                       # Dear all,                               # SDE result|Analyst result # Selected|Rejected
            Orbis results                       # Draft, to be confirmed by the company.  # Status                    # Selected
            Orbis results                       # These were sent by mistake.             # Status                    # Rejected
            Orbis results                       # If you accept the bond, see your row.   # Status                    # Selected
            Final shortlist for Orbis's Analyst # Those who passed will be interviewed.   # Lab                       # CL2
            """)
    void aStatusThatMayMeanSomethingElseIsLeftOpen(String title, String words, String headings, String cells) {
        assertThat(outcomes(
                        title, words + PortalSamples.table("Roll No|Name|" + headings, "21BCE7001|Tara Quen|" + cells)))
                .containsExactly(StudentOutcome.LISTED);
    }

    @Test
    void aGroupKeepsItsIdUnderTheSameTitleAndWordsAlone() {
        String id = lastGroup("Orbis: who got it", "See the names:").id();

        assertThat(lastGroup("Orbis: who got it", "Student 21BCE7009 must see the dean.<br>See the names:")
                        .id())
                .isEqualTo(id);
        assertThat(lastGroup("Orbis: who did not get it", "See the names:").id())
                .isNotEqualTo(id);
    }

    private static StudentGroup lastGroup(String title, String words) {
        List<StudentGroup> groups = FormatterFixture.read(title, words + ROWS).groups();
        return groups.get(groups.size() - 1);
    }

    @Test
    void aShortNumberCountsOnlyInAnAnnouncedList() {
        assertThat(FormatterFixture.read(
                                "Orbis",
                                "The following students are shortlisted:<br>1. 210345 Tara Quen<br>2. 210871 Omar Bisht")
                        .students())
                .extracting(Student::enrollment)
                .containsExactly("210345", "210871");
        assertThat(outcomes("Orbis", "Our office:¶Vijay Nagar 452010¶Civil Lines 208016"))
                .isEmpty();
    }

    @Test
    void wordsInTwoScriptsAreASentenceAndNoName() {
        assertThat(FormatterFixture.read(
                                "Orbis", "Orbis में Tara Quen (23ABCCE019) और Omar Bisht (23ABCCE044) का selection हुआ")
                        .students())
                .extracting(Student::name)
                .containsExactly("Tara Quen", "Omar Bisht");
    }

    @Test
    void aVideoCallMakesNoStaffOfStudents() {
        assertThat(outcomes("Orbis", "They will meet 24GD1A0419 (T. Quen) and 24GD1A1008 (O. Bisht) over video call."))
                .hasSize(2);
    }

    @Test
    void plainWordsThatNameNoPlaceBeginAnotherGroup() {
        assertThat(
                        outcomes(
                                "Orbis shortlist",
                                "These students are shortlisted:¶Lab 1¶22103001 Tara Quen¶Lab 2¶22103002 Omar Bisht¶The process ends here for:¶22103003 Ira Voss"))
                .containsExactly(StudentOutcome.THROUGH, StudentOutcome.THROUGH, StudentOutcome.LISTED);
    }

    @Test
    void studentsJoinedInHindiShareTheirSentence() {
        assertThat(FormatterFixture.read(
                                "Orbis", "रश्मि सेन (0641CS231052) तथा नमन सोनी (0641IT231036) को नौकरी मिली है।")
                        .groups())
                .singleElement()
                .satisfies(group -> assertThat(group.students()).hasSize(2));
    }

    @Test
    void anEmptyStatusCellIsNotQuotedToItsStudent() {
        assertThat(FormatterFixture.read(
                                "Orbis",
                                "<table><tr><th>Roll No</th><th>Name</th><th>Status</th></tr><tr><td>22103001</td><td>Tara Quen</td><td>Go</td></tr>"
                                        + "<tr><td>22103002</td><td>Omar Bisht</td><td></td></tr></table>")
                        .students())
                .extracting(Student::evidence)
                .containsExactly("Status: Go", "");
    }

    @Test
    void aSectionRowEndsThePartAboveIt() {
        assertThat(outcomes(
                        "Orbis shortlist",
                        PortalSamples.table(
                                "Roll No|Name", "21BCE7001|Tara Quen", "Not shortlisted|", "21BCE7002|Omar Bisht")))
                .containsExactly(StudentOutcome.THROUGH, StudentOutcome.OUT);
    }

    @Property(seed = "3", tries = 400)
    void aNegationAnywhereInTheIntroductionIsNeverGoodNews(
            @ForAll("goodNews") String sentence,
            @ForAll("negations") String negation,
            @ForAll @IntRange(max = 20) int place,
            @ForAll("lists") String list) {
        assertThat(outcomes("Orbis shortlist", sentence + list)).hasSize(2).allMatch(StudentOutcome::good);
        assertThat(outcomes("Orbis shortlist", inserted(sentence, negation, place) + list))
                .hasSize(2)
                .noneMatch(StudentOutcome::good);
    }

    @Property(seed = "4", tries = 400)
    void anUnknownPhraseBeforeAListIsNeverGoodNews(
            @ForAll("goodNews") String sentence,
            @ForAll("unknownPhrases") String phrase,
            @ForAll("lists") String list) {
        for (String opening : List.of(phrase, sentence + "¶" + phrase)) {
            assertThat(outcomes("Orbis shortlist", opening + list))
                    .as(opening)
                    .hasSize(2)
                    .noneMatch(StudentOutcome::good);
        }
        assertThat(outcomes("Orbis drive", sentence.replaceFirst("\\W$", " ") + phrase.toLowerCase(Locale.ROOT) + list))
                .as("unknown words in the sentence, under a title without news")
                .hasSize(2)
                .noneMatch(StudentOutcome::good);
    }

    @Provide
    Arbitrary<String> goodNews() {
        return Arbitraries.of(
                "The following students are shortlisted for the interview.",
                "Orbis has selected the following candidates for the Analyst role.",
                "These students have cleared the online test:",
                "Shortlisted students:",
                "Congratulations to the students below, who have been shortlisted by Orbis.");
    }

    @Provide
    Arbitrary<String> negations() {
        return Arbitraries.of(
                "not", "NOT", "never", "no longer", "none of", "except", "nahi", "cannot be", "yet to be", "wrongly");
    }

    @Provide
    Arbitrary<String> unknownPhrases() {
        Arbitrary<String> word = Arbitraries.oneOf(
                Arbitraries.strings().withCharRange('a', 'z').ofMinLength(6).ofMaxLength(9),
                Arbitraries.strings().withCharRange('क', 'ह').ofMinLength(2).ofMaxLength(6),
                Arbitraries.strings().withCharRange('а', 'я').ofMinLength(3).ofMaxLength(8));
        return Combinators.combine(
                        word.list().ofMinSize(1).ofMaxSize(6),
                        Arbitraries.of(".", ":", ""),
                        Arbitraries.of(true, false))
                .as((words, end, capitals) ->
                        (capitals ? String.join(" ", words).toUpperCase(Locale.ROOT) : String.join(" ", words)) + end);
    }

    @Provide
    Arbitrary<String> lists() {
        return Arbitraries.of(
                ROWS,
                PortalSamples.list(1, 2),
                "<p>1RV21CS045, 1RV21CS102</p>",
                PortalSamples.table("Roll No|Name|Lab", "47205011|Tara Quen|CL1", "47205012|Omar Bisht|CL2"));
    }

    private static String inserted(String sentence, String words, int place) {
        List<String> all = new ArrayList<>(List.of(sentence.split(" ")));
        all.add(place % all.size(), words);
        return String.join(" ", all);
    }
}
