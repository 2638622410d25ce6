package org.crier.formatter.revisions;

import static org.assertj.core.api.Assertions.assertThat;

import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.telegram.text.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepostsTest {
    private static final String MONDAY = "September, 14, 09:00 AM";
    private static final String TUESDAY = "September, 15, 05:00 PM";

    private final FormatterFixture formatter = new FormatterFixture();

    private static String change(FormattedNotice message) {
        assertThat(message.revision().kind()).isEqualTo(Revision.Kind.CHANGE);
        return Html.visible(message.revision().change());
    }

    @Test
    void aMovedDeadlineIsOneShortReply() {
        FormattedNotice first = formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY));
        FormattedNotice second = formatter.post(PortalSamples.POSTING, PortalSamples.posting(TUESDAY));

        assertThat(change(second))
                .isEqualTo(
                        "⏰ Deadline extended: Quillon Labs, Data Analyst\nNow Tue 15 Sep, 5:00 PM (was Mon 14 Sep, 9:00 AM)"
                                + "\n🔗 Apply on the portal");
        assertThat(second.revision().previousId()).isEqualTo(first.id());
        assertThat(second.text()).contains("Open to");
        assertThat(formatter.stored(first).superseded()).isTrue();
    }

    @Test
    void goingBackToAnEarlierWordingIsAChangeToo() {
        formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY));
        formatter.post(PortalSamples.POSTING, PortalSamples.posting(TUESDAY));
        assertThat(change(formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY))))
                .contains("brought forward");
    }

    @Test
    void aDeadlineNoticeMovesItsPosting() {
        FormattedNotice posting = formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY));
        FormattedNotice moved = formatter.post(
                PortalSamples.NEW_DEADLINE, "<p>Deadline for applications is <b>" + TUESDAY + " IST</b></p>");

        assertThat(change(moved)).contains("Deadline extended");
        assertThat(moved.about())
                .extracting(About::threadId, About::category, About::eligibility)
                .containsExactly(
                        posting.about().threadId(),
                        Category.JOB_POSTING,
                        posting.about().eligibility());
        assertThat(formatter.stored(posting).superseded()).isFalse();
        assertThat(Html.visible(formatter.stored(posting).fullText()))
                .contains("Apply by Tue 15 Sep, 5:00 PM")
                .doesNotContain("14 Sep");
    }

    @Test
    void eligibilityIsGivenAsOldAndNew() {
        formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY));
        assertThat(change(formatter.post(
                        PortalSamples.POSTING,
                        PortalSamples.posting(MONDAY).replace("- IT", "- ECE").replace("7.2", "6.5"))))
                .isEqualTo("""
                🎓 Eligibility changed: Quillon Labs, Data Analyst
                Now also open to B.Tech ECE
                No longer open to B.Tech IT
                B.Tech needs CGPA 6.5, class X 65% (was CGPA 7.2, class X 65%)""");
    }

    @Test
    void aChangedListNamesWhoCameAndWent() {
        formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 40));
        FormattedNotice again = formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(2, 42));
        assertThat(change(again))
                .contains(
                        "Now 41 listed (was 40)",
                        "Added: " + PortalSamples.name(41),
                        "Removed: " + PortalSamples.name(1));
        assertThat(again.personal().students())
                .filteredOn(Personal.Listed::changed)
                .extracting(Personal.Listed::enrollment)
                .containsExactly(PortalSamples.number(41), PortalSamples.number(42));
    }

    @Test
    void aFinalListIsAStageOfItsOwn() {
        formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 2));
        assertThat(formatter
                        .post(PortalSamples.FINAL_LIST, PortalSamples.list(1, 2))
                        .revision())
                .isNull();
    }

    @Test
    void handWrittenTimesAndVenuesAreComparedToo() {
        formatter.post("Orbis - online test", "Date: 10 Sept\nTime: 10 AM\nVenue: Hall A\nBring a pen.");
        assertThat(change(formatter.post(
                        "Orbis - online test", "Date: 10 Sept\nTime: 2 PM\nVenue: Hall B\nBring a pen.")))
                .contains("Time now Thu 10 Sep, 2:00 PM (was Thu 10 Sep, 10:00 AM)", "Venue now Hall B (was Hall A)");
    }

    @Test
    void aChangeNeverHidesASecondOne() {
        formatter.post(PortalSamples.POSTING, PortalSamples.posting(MONDAY));
        FormattedNotice again =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting(TUESDAY) + "<p>There is a bond.</p>");
        assertThat(change(again)).contains("Deadline now Tue 15 Sep", "Now says: There is a bond.");
        assertThat(again.text()).contains("There is a bond.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orbis meets students in Hall A.            | Kelvo meets students in Hall A.
            The library is shut on Friday.             | Pay your hostel fees.
            Orbis test is on 10 Sept, 9 AM.            | Kelvo test is on 11 Sept, 9 AM.
            Tara Quen (47205011)                       | Omar Bisht (47205012)
            """)
    void aVagueTitleMakesNoRevision(String one, String other) {
        formatter.post("Important notice", one);
        assertThat(formatter.post("Important notice", other).revision()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Please brnig your card to Hall A   | Bring your card to Hall A.    | EDIT
            Bring your card to Hall A          | Bring your card to Hall B     | WHOLE
            Laptops are now allowed            | Laptops are not allowed       | WHOLE
            The fee is 500                     | The fee is 600                | WHOLE
            We meet on Monday                  | We meet on Sunday             | WHOLE
            Venue: Hall A                      | Venue: Hall B                 | CHANGE
            """)
    void onlyACorrectionOfWordingEditsInPlace(String before, String after, Revision.Kind kind) {
        formatter.post("n", "Photo day", before);
        assertThat(formatter.post("n", "Photo day", after).revision().kind()).isEqualTo(kind);
    }

    @Test
    void aRewordedNoticeSaysWhichSentencesChanged() {
        String rest =
                " Wear formal clothes and polished shoes. Phones stay outside the hall. Lunch is served in the canteen at the usual hour. Parking is behind the library.";
        formatter.post("n", "Photo day", "Laptops are allowed." + rest);

        assertThat(change(formatter.post("n", "Photo day", "Laptops are banned." + rest)))
                .isEqualTo(
                        "✏️ Reworded: Photo day\nNow says: Laptops are banned.\nNo longer says: Laptops are allowed.\nThe notice was updated.");
    }

    @Test
    void aChangedOutcomeIsNewsForThatStudent() {
        String table = PortalSamples.table(
                "Roll No|Name|Status", "47205011|Tara Quen|Selected", "47205012|Omar Bisht|Waitlisted");
        formatter.post("n", "Orbis results", table);

        assertThat(formatter
                        .post("n", "Orbis results", table.replace("Waitlisted", "Selected"))
                        .personal()
                        .students())
                .extracting(Personal.Listed::changed)
                .containsExactly(false, true);
    }

    @Test
    void aCorrectionUnderANewIdIsStillAMessage() {
        formatter.post("Photo day", "Please brnig your card.");
        assertThat(formatter.post("Photo day", "Bring your card.").revision().kind())
                .isEqualTo(Revision.Kind.WHOLE);
    }
}
