package org.crier.formatter.drives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.crier.formatter.FormatterFixture.at;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.pipeline.NoticeDecision;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.drive.Round;
import org.crier.model.drive.Standing;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.StudentOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a drive's record says after notices as offices write them. The clock starts on Monday 7 September. */
class DriveRecordTest {
    private static final String SHORTLISTED = "<p>The following students are shortlisted for the interview.</p>";
    private static final String SLOTS =
            "<p>These students are shortlisted for the interview on 10 September at 9 AM.</p><p>Venue: Hall 7</p>"
                    + PortalSamples.table(
                            "Roll No|Name|Slot|Room",
                            "47205001|Ira Voss|10:20 AM - 10:40 AM|R2",
                            "47205002|Dev Quen|11:00 AM|R3");

    private final FormatterFixture formatter = new FormatterFixture();

    @Test
    void aStudentsOwnSlotIsTheirAppointmentUntilTheRoundMoves() {
        FormattedNotice list = formatter.post("Orbis - shortlist for interviews", SLOTS);
        assertThat(standing(list, 1).seats())
                .containsExactly(new Standing.Seat(
                        0,
                        at("2026-09-10T10:20"),
                        at("2026-09-10T10:40"),
                        list.about().noticeId(),
                        false,
                        false));

        FormattedNotice moved = formatter.post(
                "Orbis interviews rescheduled", "The Orbis interviews are rescheduled to 12 September, 2 PM.");

        assertThat(standing(list, 1).seats())
                .extracting(Standing.Seat::startsAt)
                .containsExactly(at("2026-09-12T14:00"));
        assertThat(drive(list).rounds()).extracting(Round::venue).containsExactly("Hall 7");
        assertThat(moved.personal().students().get(0).line()).contains("R2").doesNotContain("10:20");
    }

    @Test
    void aListOfThoseWhoAreOutLeavesTheNewTimeStanding() {
        FormattedNotice list = formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 3));
        FormattedNotice time =
                formatter.post("Quillon online test", "The Quillon online test is rescheduled to 12 September, 2 PM.");

        FormattedNotice out = formatter.post(
                "Quillon online test", "These students are debarred from the test:" + PortalSamples.list(3, 3));

        assertThat(out.revision()).isNull();
        assertThat(formatter.stored(time).superseded()).isFalse();
        assertThat(List.of(standing(list, 1).state(), standing(list, 3).state()))
                .containsExactly(Standing.State.SHORTLISTED, Standing.State.OUT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orbis round 2 interview shortlist | Orbis round 3 interview shortlist | false
            Orbis - online test shortlist     | Orbis - HR interview shortlist    | false
            Orbis interview shortlist         | Orbis: list for the interview     | true
            """)
    void theSameStudentsAreARepeatOnlyInTheSameRound(String first, String second, boolean repeat) {
        formatter.post(first, "These students are shortlisted." + PortalSamples.list(1, 3));

        About again = formatter
                .post(
                        second,
                        "The following students have been shortlisted for the next step." + PortalSamples.list(1, 3))
                .about();

        assertThat(again.purpose() == About.Purpose.REPEATS_LIST).isEqualTo(repeat);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orbis internship interview shortlist | Orbis full-time final selects       | 0
            Orbis interview shortlist            | Orbis internship final selects      | 0
            Orbis interview shortlist            | Orbis interview shortlist           | 30
            Orbis - Analyst interview shortlist  | Orbis - Designer final selects      | 0
            """)
    void anotherDrivesListPutsNobodyOut(String first, String second, int daysLater) {
        FormattedNotice own = formatter.post(first, SHORTLISTED + PortalSamples.list(1, 3));
        formatter.clock.advance(Duration.ofDays(daysLater));

        NoticeDecision other = formatter.handle(
                formatter.raw("other", second, "These students are selected:" + PortalSamples.list(11, 12)));

        assertThat(other.message().about().driveId()).isNotEqualTo(own.about().driveId());
        assertThat(other.message().revision()).isNull();
        assertThat(other.questions()).isEmpty();
        assertThat(standing(own, 1).state()).isEqualTo(Standing.State.SHORTLISTED);
    }

    @Test
    void aResultWithNoneOfItsStudentsChangesNothingAndAnAdminIsAsked() {
        FormattedNotice own = formatter.post("Orbis interview shortlist", SHORTLISTED + PortalSamples.list(1, 3));

        NoticeDecision result = formatter.handle(formatter.raw(
                "result", "Orbis final selects", "These students are selected:" + PortalSamples.list(11, 12)));

        assertThat(standing(own, 1).state()).isEqualTo(Standing.State.SHORTLISTED);
        assertThat(result.questions().get(0).buttons().get(0).get(0).action())
                .endsWith(own.about().driveId());
    }

    @Test
    void aLoweredMarkKeepsTheOtherCriteriaAndTellsThePostingAgain() {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));

        FormattedNotice change = formatter.post(
                "Quillon Labs: eligibility relaxed", "The CGPA cut-off has been lowered from 7.2 to 6.5.");

        Eligibility now = drive(posting).posting().eligibility();
        assertThat(now.minimums()).extracting(Eligibility.Minimum::value).containsExactlyInAnyOrder(65.0, 6.5);
        assertThat(now)
                .extracting(Eligibility::courses, Eligibility::incomplete)
                .containsExactly(posting.about().eligibility().courses(), false);
        assertThat(change.about())
                .extracting(About::category, About::threadId, About::eligibility)
                .containsExactly(Category.JOB_POSTING, posting.about().threadId(), now);
        assertThat(change.text()).contains("Now hiring", "CGPA 6.5");
        assertThat(change.revision().previousId()).isEqualTo(posting.id());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Keep your CGPA updated on the portal.", "Registration is now open to all eligible students."})
    void aReminderLeavesTheCriteriaAlone(String words) {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));

        assertThat(formatter.post("Reminder: Quillon Labs", words).revision()).isNull();

        assertThat(drive(posting).posting().eligibility())
                .isEqualTo(posting.about().eligibility());
    }

    @Test
    void neitherAnEditNorARepostOfAPostingUndoesTheOfficesExtension() {
        String posted = PortalSamples.posting("September, 14, 09:00 AM");
        FormattedNotice posting = formatter.post("posting", PortalSamples.POSTING, posted);
        formatter.post("Addendum: Quillon Labs", "The last date to apply is extended to 18 September, 6 PM.");

        FormattedNotice edit = formatter.post("posting", PortalSamples.POSTING, posted.replace("7.2", "6.5"));
        formatter.post(PortalSamples.POSTING, posted + "<p>Apply soon.</p>");

        assertThat(List.of(edit.about().deadline(), drive(posting).posting().deadline()))
                .containsOnly(at("2026-09-18T18:00"));
    }

    @Test
    void aMereMentionPutsNobodyBackButItsDeadlineIsTheirs() {
        FormattedNotice list = formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 2));
        formatter.post(PortalSamples.SHORTLIST.replace("2 (Coding round)", "3 (Panel)"), PortalSamples.list(2, 2));

        formatter.post(
                "Quillon Labs travel refund",
                "These students must submit their tickets by 20 September, 5 PM." + PortalSamples.list(1, 2));

        assertThat(standing(list, 1))
                .extracting(Standing::state, Standing::duties)
                .containsExactly(Standing.State.NOT_ON_LATER_LIST, List.of(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The venue of the interview has been changed from Hall 7 to Seminar Hall B. | Seminar Hall B
            The interviews will now be held in Library Annexe. Timings are unchanged.  | Library Annexe
            The interviews will now be held in the Main Auditorium instead of Hall 7.  | Main Auditorium
            The interview is moved from Hall 7 in Block A to Room 12.                  | Room 12
            Due to Holi, the interview is shifted to Seminar Hall B.                   | Seminar Hall B
            The interview is shifted by an hour at the same venue due to Holi.         | Hall 7
            Students may now collect their interview passes at Room 12.                | Hall 7
            If it rains, the interviews may be shifted to Hall 2.                      | Hall 7
            """)
    void aSentenceMovesTheVenue(String words, String venue) {
        FormattedNotice list = formatter.post("Orbis - shortlist for interviews", SLOTS);

        formatter.post("Orbis interview venue", words);

        assertThat(drive(list).rounds())
                .extracting(Round::venue, Round::startsAt)
                .containsExactly(tuple(venue, at("2026-09-10T09:00")));
    }

    @Test
    void aNewDayWithoutAnHourIsTheRoundsDay() {
        FormattedNotice list = formatter.post("Orbis - shortlist for interviews", SLOTS);

        formatter.post(
                "Orbis interview postponed", "The Orbis interview is postponed from 10 September to 16 September.");

        assertThat(drive(list).rounds())
                .extracting(Round::day, Round::startsAt)
                .containsExactly(tuple(LocalDate.of(2026, 9, 16), null));
    }

    @Test
    void aRevisedListReplacesTheEarlierOne() {
        FormattedNotice list =
                formatter.post("Orbis - shortlist for interview", SHORTLISTED + PortalSamples.list(1, 2));

        formatter.post("Orbis - Revised shortlist for interview", SHORTLISTED + PortalSamples.list(2, 4));

        assertThat(standing(list, 1).state()).isEqualTo(Standing.State.NOT_ON_REVISED_LIST);
    }

    @Test
    void aFurtherBranchKeepsTheMarks() {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));

        formatter.post("Quillon Labs - eligibility update", "ECE students are now also eligible to apply.");

        Eligibility now = drive(posting).posting().eligibility();
        assertThat(now.courses()).extracting(Eligibility.Course::branch).containsExactly("IT", "CSE", "ECE");
        assertThat(now.minimums()).isEqualTo(posting.about().eligibility().minimums());
    }

    @Test
    void aDriveThatIsBackOnHasItsNewDeadline() {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));
        formatter.post("Quillon drive on hold", "The drive is on hold.");
        assertThat(drive(posting).halt().change()).isEqualTo(DriveChange.POSTPONED);

        formatter.post("Quillon drive resumed", "The drive is back on. Students can apply by 20 September, 4 PM.");

        assertThat(drive(posting).halt()).isNull();
        assertThat(drive(posting).posting().deadline()).isEqualTo(at("2026-09-20T16:00"));
    }

    @Test
    void anOfferCarriesItsTermsAndTheTimeToAccept() {
        FormattedNotice offer = formatter.post(
                "Orbis - final selects",
                "<p>These students have been offered the role of Analyst at Orbis.</p>"
                        + PortalSamples.table(
                                "Roll No|Name|Location", "47205001|Ira Voss|Pune", "47205002|Dev Quen|Kochi")
                        + "<p>CTC: 9 LPA</p><p>Accept the offer at the placement office by 11 September, 5 PM.</p>");

        assertThat(standing(offer, 2).offer())
                .isEqualTo(new Standing.Offer(OfferState.CONFIRMED, null, "Analyst", "₹9 LPA", "Kochi"));
        assertThat(drive(offer).duties()).singleElement().satisfies(duty -> {
            assertThat(duty.deadline()).isEqualTo(at("2026-09-11T17:00"));
            assertThat(duty.words()).contains("placement office");
        });
        assertThat(standing(offer, 2).duties()).containsExactly(0);

        formatter.post("Orbis update", "The deadline to accept the offer is extended to 14 September, 5 PM.");

        assertThat(drive(offer).duties())
                .singleElement()
                .matches(duty -> duty.acceptsOffer() && duty.deadline().equals(at("2026-09-14T17:00")));
    }

    /** The worst case: each of 40 lists has a random half of the students, so that no two share a history. */
    @Test
    void aDriveOfThousandsStaysFarBelowTheSizeOfADocument() {
        Random random = new Random(27);
        Instant start = formatter.clock.instant();
        List<DriveNotice> notices = IntStream.range(0, 40)
                .mapToObj(round -> {
                    String id = Ids.of("list", String.valueOf(round));
                    Instant time = start.plus(Duration.ofDays(round));
                    List<String> students = IntStream.range(0, 6400)
                            .filter(n -> random.nextBoolean())
                            .mapToObj(PortalSamples::number)
                            .toList();
                    return new DriveNotice(
                            id,
                            id,
                            time,
                            time,
                            time,
                            time,
                            true,
                            false,
                            "List",
                            null,
                            null,
                            Category.SHORTLISTING,
                            Facts.NONE,
                            null,
                            "",
                            List.of(new DriveNotice.Group(StudentOutcome.THROUGH, true, null, null, students)),
                            false);
                })
                .toList();

        Drive drive = Drive.of("drive", notices, null);

        assertThat(drive.standings().stream()
                        .mapToInt(standing -> standing.students().size())
                        .sum())
                .isEqualTo(6400);
        assertThat(Json.bytes(drive).length).isLessThan(4_000_000);
    }

    private Drive drive(FormattedNotice message) {
        return formatter.archive.get(Drive.class, message.about().driveId()).orElseThrow();
    }

    private Standing standing(FormattedNotice message, int student) {
        return drive(message).standingOf(PortalSamples.number(student)).orElseThrow();
    }

    @Test
    void aFewNamesUnderAnUpdatedTitleDropNobody() {
        FormattedNotice list =
                formatter.post("Orbis - shortlist for interview", SHORTLISTED + PortalSamples.list(1, 20));
        formatter.post("Orbis - Updated shortlist for interview", SHORTLISTED + PortalSamples.list(20, 21));
        assertThat(List.of(standing(list, 1).state(), standing(list, 21).state()))
                .containsOnly(Standing.State.SHORTLISTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "You will be told once the drive is resumed.",
                "The drive has not been resumed.",
                "The link has been restored."
            })
    void aDriveStaysOnHoldUntilItIsSaidToBeOnAgain(String words) {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));
        formatter.post("Quillon drive on hold", "The drive is on hold.");
        formatter.post("Quillon update", words);
        assertThat(drive(posting).halt().change()).isEqualTo(DriveChange.POSTPONED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"The company has lowered the CGPA requirement to 6.5.", "Revised CGPA: 6.5"})
    void aNewMarkIsReadInEitherOrderOfWords(String words) {
        FormattedNotice posting =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));
        formatter.post("Quillon Labs update", words);
        assertThat(drive(posting).posting().eligibility().minimums())
                .extracting(Eligibility.Minimum::value)
                .containsExactlyInAnyOrder(65.0, 6.5);
    }
}
