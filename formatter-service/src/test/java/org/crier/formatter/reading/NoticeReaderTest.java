package org.crier.formatter.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Fit;
import org.crier.model.people.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Open for applications - Pell's Foods's Job Profile - Chef - Intern                       | Pell's Foods | Chef - Intern
            Final shortlist for Dr. Pell's Labs's Founder's Office Intern                            | Dr. Pell's Labs | Founder's Office Intern
            Shortlist published for Stage 3 (Panel (On site ))  of Orbis (OB),'s Analyst (Risk)      | Orbis (OB) | Analyst (Risk)
            Venue and Date updated for Stage 1 (Talk) of Kell's's Head of Sales                      | Kell's | Head of Sales
            Updates in Date Of Visit of Head of Sales at Orbis                                       | Orbis | Head of Sales
            """)
    void templatesGiveCompanyAndRole(String title, String company, String role) {
        NoticeReading reading = FormatterFixture.read(title, "");
        assertThat(reading.reader()).isEqualTo(ReadingMethod.TEMPLATE);
        assertThat(reading.facts()).extracting(Facts::company, Facts::role).containsExactly(company, role);
    }

    @Test
    void aTemplateKeepsWhatItDoesNotKnow() {
        NoticeReading reading = FormatterFixture.read(
                PortalSamples.POSTING,
                PortalSamples.posting("January, 04, 12:00 AM").replace("No backlogs", "At most one backlog")
                        + "<p>Bond of one year.</p>");
        assertThat(reading.facts().deadline()).isEqualTo(FormatterFixture.at("2027-01-04T00:00"));
        assertThat(NoticeLine.text(reading.body())).isEqualTo("At most one backlog\nBond of one year.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orbis is hiring graduates                 | Read on.                                  | JOB_POSTING
            Orbis hiring: online test tomorrow        | Read on.                                  | UPDATE
            Build for Rivers 2026                     | A 24-hour hackathon.                      | HACKATHON
            HackerRank test guidelines                | Read on.                                  | UPDATE
            Careers in chips: expert talk             | Read on.                                  | WEBINAR
            NOC for winter internships                | Collect it at the desk.                   | INTERNSHIP_NOC
            Gentle reminder: Orbis form               | Fill it in.                               | REMINDER
            Placement policy, batch 2028              | One offer each.                           | POLICY
            New uniform policy                        | Blue shirts.                              | ANNOUNCEMENT
            Orbis results                             | This student is selected.<br>CTC 9 LPA<br>Tara Quen (47205011) | PLACEMENT_OFFER
            Orbis results                             | Congratulations, selected for the HR round. CTC 9 LPA<br>Tara Quen (47205011) | SHORTLISTING
            Campus by Orbis                           | <b>Job Profile</b><br>Developer<br><b>Package (CTC)</b><br>4 LPA<br>Benefits: workshops | JOB_POSTING
            Orbis opportunity                         | Company: Orbis<br>Minimum CGPA<br>7       | JOB_POSTING
            Orbis workshop                            | Company: Orbis<br>Eligibility: all        | WEBINAR
            Debarred from the Orbis drive             | Tara Quen (47205011)                      | UPDATE
            """)
    void freeTextIsSortedByItsWording(String title, String body, Category category) {
        assertThat(FormatterFixture.read(title, body).category()).isEqualTo(category);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quillon-Pre Placement Offers          | Selects:<br>21BCE7001 Tara Quen | Quillon
            Norrel FT Interview Round2 Shortlist  | Read on.                        | Norrel
            Lateral hiring: Tamarisk Capital      | Tamarisk Capital wants seniors. | Tamarisk Capital
            Good opportunity                      | Nextvolt Embedded Pune is hiring. | Nextvolt Embedded Pune
            Rolls-Marsh hiring                    | Read on.                        | Rolls-Marsh
            Dream offer                           | Name of the Company<br>Brinewell<br>Stipend: 20,000 | Brinewell
            """)
    void aStrayWordIsNoPartOfACompany(String title, String body, String company) {
        assertThat(FormatterFixture.read(title, body).facts().company()).isEqualTo(company);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Last Registration Date: 22 Sep<br>Assignment<br>Deadline: 25 Sep | 2026-09-22T23:59
            Registration की last date: 17-09-2026 शाम 4 बजे तक                     | 2026-09-17T16:00
            <dl><dt>Applications close</dt><dd>10 Sep, 12 noon</dd></dl>     | 2026-09-10T12:00
            Deadline: 19/9, 5 pm                                             | 2026-09-19T17:00
            आवेदन की अंतिम तिथि: 16 सितंबर, शाम 4 बजे                              | 2026-09-16T16:00
            """)
    void aLabelledDeadlineIsRead(String body, String deadline) {
        assertThat(FormatterFixture.read("Orbis hiring", body).facts().deadline())
                .isEqualTo(FormatterFixture.at(deadline));
    }

    @Test
    void labelsOverOneRowAreReadAsLabelledLines() {
        assertThat(FormatterFixture.read(
                                "Open now",
                                PortalSamples.table(
                                        "Company|Role|Min CGPA|CTC|Register by", "Pellucid|Tester|6.5|7 LPA|26 Sep"))
                        .facts())
                .extracting(
                        Facts::company,
                        Facts::role,
                        Facts::pay,
                        Facts::deadline,
                        facts -> facts.eligibility().minimums().get(0).value())
                .containsExactly("Pellucid", "Tester", "₹7 LPA", FormatterFixture.at("2026-09-26T23:59"), 6.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Last interview date: 30 Oct",
                "Results will be out latest by 20 Oct.",
                "Stipend is payable by 30 Oct.",
                "Main gate closes at 9 AM on 12 Oct.",
                "अंतिम तिथि: 12 अक्टूबर रात 1 बजे"
            })
    void noDeadlineIsMadeOfAnotherDateOrAnUnclearHour(String body) {
        assertThat(FormatterFixture.read("Orbis hiring", body).facts().deadline())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Criteria: CGPA 7, no live ATKT              | 7
            Eligibility: CGPA 7.0<br>Age limit: 23 years | 7
            Branches: CSE<br>Cut-off: 8.0                |
            Branches: CSE<br>12th CGPA: 8.5             |
            Branches: CSE<br>Super dream track: CGPA 9  |
            """)
    void criteriaBesideAnUnreadOneAreIncomplete(String body, Double cgpa) {
        Eligibility criteria =
                FormatterFixture.read("Orbis hiring", body).facts().eligibility();

        assertThat(criteria.incomplete()).isTrue();
        assertThat(criteria.minimums().stream().map(Eligibility.Minimum::value).findFirst())
                .isEqualTo(Optional.ofNullable(cgpa));
    }

    @Test
    void aDaysScheduleIsDatedByItsFirstEvent() {
        assertThat(FormatterFixture.read(
                                "Placement schedule for 20th September",
                                "1. [TEST] Aldrin (6:00 PM - 7:30 PM)<br>2. [TEST] Corvane (12:30 AM, 21st September)")
                        .facts()
                        .startsAt())
                .isEqualTo(FormatterFixture.at("2026-09-20T18:00"));
    }

    @Test
    void labelledLinesBecomeFacts() {
        Facts facts = FormatterFixture.read(
                        "Orbis is hiring",
                        "Role: Field Engineer\nCTC: INR 7,50,000/-\nStipend: Rs. 120000 per month\nLocation: Pune\n"
                                + "Apply at https://orbis.example/jobs by 9 Sept, 6 PM.")
                .facts();
        assertThat(facts)
                .extracting(Facts::company, Facts::role, Facts::pay, Facts::location, Facts::link, Facts::deadline)
                .containsExactly(
                        "Orbis",
                        "Field Engineer",
                        "₹7.5 LPA",
                        "Pune",
                        "https://orbis.example/jobs",
                        FormatterFixture.at("2026-09-09T18:00"));
        assertThat(facts.details()).containsExactly(new Detail("Stipend", "₹1,20,000 a month"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Corrigendum: Orbis hiring 2027 batch                  # Orbis
            Postponed: Orbis online test                          # Orbis
            Offer revoked - Orbis                                 # Orbis
            Orbis Labs is Hiring Interns from Batch 2027 - Offers # Orbis Labs
            Visit of M/s Orbis & Sons Pvt. Ltd.                   # Orbis & Sons Pvt. Ltd
            Batch 2027: online test tomorrow                      #
            Clarification: interview schedule                     #
            Students who have not registered - test tomorrow      #
            """)
    void aCompanyIsANameThatTheWordsAroundItMakeAnEmployer(String title, String company) {
        assertThat(FormatterFixture.read(title + " ", "The online test is on Friday.")
                        .facts()
                        .company())
                .isEqualTo(company);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Orbis has cancelled its campus recruitment.                     | CANCELLED
            The drive is on hold until further notice.                      | POSTPONED
            The interviews of 12 Sept are deferred due to a strike.         | ROUND_POSTPONED
            The test for the Analyst role is called off.                    | ROUND_CANCELLED
            The interview on 10 Sept is postponed to 14 Sept, 11 AM.        | RESCHEDULED
            The last date is extended to 14 Sept.                           | EXTENDED
            The drive is not cancelled.                                     |
            The drive may be cancelled if too few apply.                    |
            The drive is cancelled for Mechanical students only.            |
            Classes are cancelled for the drive.                            |
            The internship can be extended.                                 |
            """)
    void aChangeIsStatedAsAFactOfTheDriveOrOfARound(String words, DriveChange change) {
        assertThat(FormatterFixture.read("Orbis: update", words).facts().change())
                .isEqualTo(change);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Eligibility: CGPA 8.5 and above                     | Misses
            Eligibility: B.Tech CSE or IT, minimum CGPA 7       | Meets
            Mechanical and Civil only.                          | Misses
            Batch: 2028                                         | Misses
            Eligibility: CGPA 7 and above. Female students only | Unsure
            Eligibility: CGPA 8.5 preferred                     | Unsure
            Eligibility: CGPA 8.5 or 70%                        | Unsure
            Eligibility: CGPA 8.5 for ECE, 7 for others         | Unsure
            Eligibility: Mechanical and allied branches         | Unsure
            Eligibility: all branches except Civil              | Unsure
            Eligibility: CGPA below 8.5                         | Unsure
            """)
    void typedCriteriaAreJudgedOnlyWhenCertain(String words, String fit) {
        Eligibility read = FormatterFixture.read("Orbis hiring", words).facts().eligibility();

        assertThat(Fit.of(read, new Profile(null, "B.Tech", "CSE", 2027, 7.2, null, null))
                        .getClass()
                        .getSimpleName())
                .isEqualTo(fit);
    }
}
