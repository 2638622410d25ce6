package org.crier.formatter.holding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.pipeline.NoticeDecision;
import org.crier.model.Json;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of these tests, a semicolon ends a row and a bar ends a cell. */
class HeldTablesTest {
    private final FormatterFixture formatter = new FormatterFixture();

    private static String table(String rows) {
        return PortalSamples.table(rows.split(";"));
    }

    private Notice post(String title, String content) {
        return formatter.stored(formatter.post(title, content.replace("¶", "<br>")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name|Marks|Result;Tarun Vellore|87|Pass;Nisha Okhade|31|Fail",
                "Who|Paper 1;tarun vellore|87;nisha okhade|31",
                "TARUN VELLORE|87;NISHA OKHADE|31",
                "Name|Marks;Tarun|87",
                "Participant|Guide|Awarded;Tarun Vellore|Dr. N. Rao|87;Nisha Okhade|Prof. K. Sen|31",
                "Time|Details|Why;10:00|Tarun Vellore|Owes Rs87;10:30|Nisha Okhade|Ragging",
                "9 am|Tarun Vellore|87;10 am|Nisha Okhade|31",
                "Name|Aptitude|HR;Tarun Vellore|87|Go;Nisha Okhade|31|No",
                "Tarun Vellore|87;Nisha Okhade|31;Michelle Head|3",
                "Subject|Date;Physics|3 Jan;Maths|4 Jan;Name|Marks;Tarun Vellore|87;Nisha Okhade|31",
                "Roll No|Maths|Result;41|87|Pass;42|31|Fail",
                "No|Particulars|Fee due;1|Tarun Vellore|8700;2|Nisha Okhade|3100",
                "Subject|Tarun|Nisha;Physics|87|31",
                "Student name|Tarun Vellore;Branch|CSE;Caste|Zetra;Marks|87",
                "प्रतिभागी|अंक;तरुण वेल्लोर|87;निशा ओखाडे|31",
                "Subject|Tarun Vellore|Nisha Okhade;Physics|87|31",
                "Student name|Tarun Vellore;Course|Physics;Marks|87",
                "Lab|Second try;Lab 1|Tarun Vellore (87);Lab 2|Nisha Okhade (31)",
                "Name|Designation|CTC;Tarun Vellore|Analyst|87;Nisha Okhade|Analyst|31"
            })
    void aTableAboutPeopleWaitsForTheOffice(String rows) {
        Notice notice = post("Test results", "<p>See below.</p>" + table(rows) + "<p>Come on Friday.</p>");

        assertThat(notice.message() + notice.fullText() + notice.publicText()).doesNotContain("87");
        assertThat(notice.message()).contains("Come on Friday", "A table of this notice waits for the office");
        assertThat(notice.held())
                .singleElement()
                .satisfies(part -> assertThat(part.excerpt()).contains("87"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tarun Vellore - 87¶Nisha Okhade - 31",
                "1. tarun, 87, pass¶2. nisha, 31, fail",
                "Name | Marks¶Tarun | 87¶Nisha | 31",
                "Name Marks¶Tarun 87¶Nisha 31",
                "Roll 114 - Tarun Vellore - 87%¶Roll 127 - Nisha Okhade - 31%",
                "i. Tarun Vellore still owes 87¶ii. Nisha Okhade has paid 31",
                "Tarun Vellore: weak in graphs, got 87¶Nisha Okhade: came late, got 31",
                "1 | Pooja | 87¶2 | Nisha Okhade | 31¶3 | Rose Mary | 31"
            })
    void soDoTypedRowsOfNamesAndMarks(String rows) {
        Notice notice = post("Test results", "See below.¶" + rows + "¶Come on Friday.");

        assertThat(notice.fullText())
                .contains("Come on Friday", "waits for the office")
                .doesNotContain("87", "31");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time|Monday|Tuesday;9-10|Compiler Design|Antenna Theory;10-11|Graph Theory|Soil Mechanics",
                "Day|9:00 - 10:00|10:00 - 11:00;Mon|Compiler Design|Antenna Theory;Tue|Graph Theory|Geology",
                "Date|Course code|Course name|Faculty;12 Oct|18CS5011|Compiler Design|Meera Kulkarni;14 Oct|18CS5021|Geology|Dr. P. Rao",
                "Particulars|Amount;Tuition|50,000;Gymkhana|2,000",
                "Tuition|50,000;Hostel|30,000;Mess|20,000",
                "Name of the company|Quillon Varnak;Role|Analyst;Location|Navi Mumbai;Contact person|Priya Nair;CTC|9 LPA",
                "Company|Date|Venue;Quillon Varnak|12 Oct|Aryabhatta Bhawan;Norvale|14 Oct|LT 2",
                "Name|Designation|Phone;Priya Nair|Placement Officer|9876543210",
                "कंपनी|वेतन|अंतिम तिथि;नोरवेल इंडिया|4 लाख|12 अक्टूबर;क्विलॉन|5 लाख|14 अक्टूबर",
                "Account name|Lakeside Vidya Samiti;Bank name|Canara Bank;Fee|500;Date|12 Oct",
                "Category|Tuition|Hostel;General|90000|40000;SC/ST|0|40000;OBC|45000|40000",
                "Branch|Students|Placed;CSE|240|200;ECE|60|41",
                "Job ID|Position|Location;24100231|Analyst|Noida;24100232|Tester|Pune",
                "Section|Questions|Duration;Quantitative Aptitude|20|25 min;Spatial Puzzles|10|15 min",
                "9 to 10|Discrete Maths|Meenal Saraf|LT-2;10 to 11|Geology|K. Raghunath|LT-2",
                "Sl.|Name|Date;1|Ganesh Chaturthi|27.08.2026;2|Gandhi Jayanti|02.10.2026",
                "Batch|Roll Nos.|Examiner;A1|01 to 24|Smita Gokhale;A2|25 to 48|Nitin Chaskar",
                "Batch|Lab|Day|Lab Asst.;E1|Analog Circuits|Mon|Murugan K;E2|Microcontrollers|Tue|Selvi R",
                "Item|Amount;Lab coat|400;Convocation gown|900",
                "Branch|No. of students;CSE|120;ECE|90"
            })
    void aTimetableAFeeTableAndAJobsDescriptionCauseNoQuestion(String rows) {
        Notice notice = post("For your information", "<p>See below.</p>" + table(rows));

        assertThat(notice.held()).isEmpty();
        assertThat(notice.students()).isEmpty();
    }

    @Test
    void studentsWhomAHeldTableNamesByNumberStillHearTheirNews() {
        Notice notice = post(
                "Result",
                table(
                        "Company|Quillon;Stage|Final;Waitlisted|RA2211004010087;Not selected|RA2211003010045;Role|Analyst"));

        assertThat(notice.students())
                .extracting(Student::outcome)
                .containsExactly(StudentOutcome.WAITLISTED, StudentOutcome.OUT);
        assertThat(notice.fullText()).doesNotContain("RA2211");
    }

    @Test
    void aLongCellKeepsItsRowInTheTable() {
        assertThat(post(
                                "Feedback",
                                table("Name|Marks|Feedback;Tarun Vellore|87|" + "Spoke too little. ".repeat(40)
                                        + ";Nisha Okhade|31|Fine"))
                        .fullText())
                .doesNotContain("87", "Spoke");
    }

    @Test
    void aTableOfContactsIsOnlyReported() {
        Notice notice = post("Logins", table("Email ID|Score;tarun@college.example|87;nisha@college.example|31"));

        assertThat(notice.fullText()).doesNotContain("87", "tarun");
        assertThat(notice.held()).extracting(HeldPart::state).containsExactly(HeldPart.State.LEFT_OUT);
    }

    @Test
    void aTableUnderAPortalsPostingShortlistsNobody() {
        assertThat(post(
                                "Open for applications - Norvale's Job Profile - Analyst",
                                "<p>These are debarred.</p>"
                                        + table("Roll No|Name;22103001|Tarun Vellore;22103002|Nisha Okhade"))
                        .students())
                .isEmpty();
    }

    @Test
    void aStruckNameTakesItsStudentOffTheList() {
        assertThat(post(
                                "Orbis shortlist",
                                table(
                                        "Roll No|Name|College;22103001|Tarun Vellore|Jaypee Noida;22103002|<s>Nisha</s>|Jaypee Noida"))
                        .students())
                .hasSize(1);
    }

    @Test
    void aHeldTableLosesItsColumnsThatAreNeverStored() {
        Notice notice = post(
                "Scholarships",
                table("Who|Caste|Family income|Marks;Tarun Vellore|Zetra|250000|87;Nisha Okhade|Yotra|310000|31"));

        assertThat(notice.held().get(0).excerpt()).isEqualTo("Who · Marks\nTarun Vellore · 87\nNisha Okhade · 31");
        assertThat(Json.text(
                        formatter.archive.get(ReadingRecord.class, notice.id()).orElseThrow()))
                .doesNotContain("Zetra", "250000");
    }

    @Test
    void aRowThatFitsBadlyStaysInItsList() {
        Notice notice = post(
                "Orbis shortlist",
                "Shortlist:¶22BCE3001 Tarun Vellore¶Waitlist:¶22BCE3002 nisha okhade¶22BCE3003 Kota V S R K Satya Naga Sai Teja¶"
                        + "22BCE3004 Ira Voss¶omar bisht omar@mail.example¶Come on Friday.");

        assertThat(notice.students())
                .extracting(Student::outcome)
                .containsExactly(
                        StudentOutcome.THROUGH,
                        StudentOutcome.WAITLISTED,
                        StudentOutcome.WAITLISTED,
                        StudentOutcome.WAITLISTED,
                        StudentOutcome.WAITLISTED);
        assertThat(notice.fullText())
                .contains("Come on Friday")
                .doesNotContainIgnoringCase("okhade")
                .doesNotContain("Satya", "bisht", "omar@");
    }

    @Test
    void rowsOfStatusesWithoutNamesAreAList() {
        Notice notice = post(
                "Circular",
                "23GD1A0214 CLEARED CLEARED OFFER ISSUED¶23GD1A0231 CLEARED NOT CLEARED REJECTED¶23GD1A04A2 -- -- DID NOT ATTEND");

        assertThat(notice.students()).hasSize(3);
        assertThat(notice.fullText()).doesNotContain("REJECTED", "ATTEND");
    }

    @Test
    void aLoneNameInATableIsARowAndNoHeading() {
        Notice notice = post(
                "Orbis results",
                table("Roll No|Name|Result;22103001|Tarun Vellore|Pass;|Nisha Okhade|;22103003|Ira Voss|Fail"));

        assertThat(notice.students()).hasSize(3);
        assertThat(notice.fullText()).doesNotContain("Okhade");
    }

    @Test
    void hiddenAndStruckRowsAreLeftOutAndTheAdminsHear() {
        NoticeDecision decision = formatter.handle(formatter.raw("n", "Orbis shortlist", """
            <table><tr><th>Roll No</th><th>Name</th><th hidden>Remark</th></tr>
            <tr><td>22103001</td><td>Tarun Vellore</td><td hidden>slow</td></tr>
            <tr style="display: none"><td>22103002</td><td>Nisha Okhade</td></tr>
            <tr style="text-decoration: line-through"><td>22103003</td><td>Ira Voss</td></tr>
            <tr><td><s>22103004</s></td><td>Omar Bisht</td></tr>
            <tr><td><s>22103005</s> 22103006</td><td>Dev Quen</td></tr></table>"""));

        Notice notice = formatter.stored(decision.message());
        assertThat(notice.students()).extracting(Student::key).containsExactly("22103001", "22103006");
        assertThat(notice.fullText()).doesNotContain("Okhade", "Voss", "Bisht", "slow", "waits");
        assertThat(decision.questions())
                .singleElement()
                .extracting(FormattedNotice::text)
                .asString()
                .contains("1 hidden row and 1 hidden column and 2 struck rows");
    }

    @ParameterizedTest
    @CsvSource({
        "Lab, 49, 38, false",
        "Lab, A+, B, false",
        "Lab, Needs work, CL2, false",
        "Panel, 7, 9, false",
        "Room, Stay home, 204, false",
        "Position, 1, 2, false",
        "Lab, CL2, CL3, true",
        "Room, 204, 310, true",
        "Venue, Aryabhatta Bhawan, Library, true",
        "Batch, 2027, 2028, true"
    })
    void aColumnIsLogisticsOnlyIfItsValuesAreToo(String heading, String first, String second, boolean shown) {
        Notice notice = post(
                "Orbis shortlist",
                table("Roll No|Name|%s;22103001|Tarun Vellore|%s;22103002|Nisha Okhade|%s"
                        .formatted(heading, first, second)));

        assertThat(Disclosure.forSubscriber(notice.students(), null))
                .allSatisfy(student -> assertThat(student.columns()).hasSize(shown ? 1 : 0));
    }

    @Test
    void aStudentsOwnRowKeepsItsResultHoweverLong() {
        String subjects = IntStream.range(0, 30)
                .mapToObj(at -> "Elective paper number " + at)
                .collect(Collectors.joining("|"));
        FormattedNotice message = formatter.post(
                "Semester results",
                table("Roll No|Name|" + subjects + "|SGPA|Result;22103001|Tarun Vellore|" + "B+|".repeat(30)
                        + "7.9|Promoted"));

        assertThat(Html.visible(
                        message.personal().textFor(message.personal().students().get(0))))
                .contains("sgpa: 7.9", "result: Promoted", "“Full notice” has the rest");
        assertThat(message.buttons().get(0).get(0).label()).isEqualTo("Full notice");
    }
}
