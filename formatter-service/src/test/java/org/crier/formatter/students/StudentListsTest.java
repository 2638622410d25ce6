package org.crier.formatter.students;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.markup.HtmlReader;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudentListsTest {
    private static final Student TARA = new Student("Tara Quen", "47205011", List.of());
    private static final Student OMAR = new Student("Omar Bisht", "9947205012", List.of());

    private record Read(List<Student> students, List<NoticeLine> prose) {}

    private static Read read(String html) {
        StudentLists lists = StudentLists.of("Notice", HtmlReader.read(html), false);
        return new Read(lists.students(), lists.prose());
    }

    static Stream<String> shapes() {
        return Stream.of(
                "<ol><li>TARA QUEN (47205011)</li><li>Omar Bisht (9947205012)</li></ol>",
                "Tara Quen (47205011)\nOmar Bisht (9947205012)",
                "<p>Tara Quen (47205011)\nOmar Bisht (9947205012)</p>",
                "<p>Tara Quen (47205011), Omar Bisht (9947205012)</p>",
                "<p>Tara Quen (47205011) Omar Bisht (9947205012)</p>",
                "<p>S.No Roll No Name</p><p>1 47205011 Tara Quen</p><p>2 9947205012 Omar Bisht</p>",
                "<p>1. Tara Quen - 47205011 - tq@mail.example - 98765 43210<br>2. Omar Bisht-9947205012, +91 9876543211</p>",
                "<p>Name: Tara Quen, Enrollment No: 47205011</p><p>Name: Omar Bisht, Enrollment No: 9947205012</p>",
                "<p>1</p><p>47205011</p><p>Tara Quen</p><p>2</p><p>9947205012</p><p>Omar Bisht</p>",
                PortalSamples.table("Tara Quen (47205011)", "Omar Bisht (9947205012)"),
                PortalSamples.table(
                        "1|47205011|Tara|QUEN|tq@mail.example", "2|9947205012|Omar Bisht||ob@mail.example", "||||"),
                PortalSamples.table(
                        "1|5512340|Tara Quen|9912345678|47205011", "2|5512341|Omar Bisht|8812345678|9947205012"),
                PortalSamples.table(
                        "Sr. No|Portal Id|First Name|Last Name|Mobile|Roll No",
                        "1|5512340|Tara|Quen|9912345678|47205011",
                        "2|5512341|Omar|Bisht|9912345679|9947205012"),
                PortalSamples.table(
                        "Enrolment|College Name|Student Name", "47205011|Tara|Quen", "9947205012|Omar|Bisht"),
                PortalSamples.table("47205011|Tara Quen|9947205012|Omar Bisht"),
                PortalSamples.table("Roll No|Name|Roll No|Name", "47205011|Tara Quen|9947205012|Omar Bisht"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeGivesTheSameStudentsAndLeavesNothingOfThem(String html) {
        assertThat(read(html)).isEqualTo(new Read(List.of(TARA, OMAR), List.of()));
    }

    @Test
    void keepsEachStudentsOwnColumns() {
        String merged = "<table><tr><td>47205011<td>Tara Quen<td rowspan=2>CL7<tr><td>47205012<td>Omar Bisht</table>";
        assertThat(read(merged).students())
                .extracting(Student::columns)
                .containsOnly(List.of(new Detail("Lab", "CL7")))
                .hasSize(2);
        assertThat(read("<p>47205011 Tara Quen Lab 4</p>").students().get(0).columns())
                .containsExactly(new Detail("Lab", "Lab 4"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1RV21CS045, 1RV21CS102",
                "2021/CS/045; 2021/CS/102",
                "PGP/24/117 and PGP/24/118",
                "CB.EN.U4CSE21045, CB.EN.U4CSE21046",
                "1602-21-733-045, 1602-21-733-046"
            })
    void numbersOfAnyShapeInARunAreAList(String run) {
        assertThat(read("<p>Shortlisted: " + run + "</p>").students())
                .extracting(Student::enrollment)
                .containsExactly(run.split("[,;] | and "));
    }

    @Test
    void aRowKeepsItsTimeItsWholeNameAndItsResult() {
        assertThat(
                        read("<p>1. Tara Quen - 160121733045 - Slot 10:40 AM</p><p>2. 160121733046 Omar Bisht Not Selected</p>")
                                .students())
                .containsExactly(
                        new Student("Tara Quen", "160121733045", List.of(new Detail("", "Slot 10:40 AM"))),
                        new Student("Omar Bisht", "160121733046", List.of(new Detail("", "Not Selected"))));
        assertThat(read(PortalSamples.table("47205011|Tara||Quen", "47205012|Omar|Ali|Bisht", "47205013|Ila||Voss"))
                        .students())
                .extracting(Student::name)
                .containsExactly("Tara Quen", "Omar Ali Bisht", "Ila Voss");
    }

    @Test
    void aSeatingPlanGivesEachNumberItsHall() {
        assertThat(read(PortalSamples.table("Hall A|Hall B", "47205011|47205013", "47205012|"))
                        .students())
                .extracting(student ->
                        student.enrollment() + " " + student.columns().get(0).value())
                .containsExactly("47205011 Hall A", "47205012 Hall A", "47205013 Hall B");
    }

    @Test
    void aListWithoutEnrollmentNumbersStillLosesItsContacts() {
        Read bare = new Read(
                Stream.of("Tara Quen", "Omar Bisht", "Ila Voss")
                        .map(name -> new Student(name, null, List.of()))
                        .toList(),
                List.of());
        assertThat(read("Tara Quen t@mail.example\nOmar Bisht 9876543210\nIla Voss i@mail.example"))
                .isEqualTo(bare);
        assertThat(read(PortalSamples.table(
                        "Candidate ID|Name|Mail",
                        "1002003001|Tara Quen|t@mail.example",
                        "1002003002|Omar Bisht|o@mail.example",
                        "1002003003|Ila Voss|")))
                .isEqualTo(bare);
    }

    @Test
    void severalListsKeepTheirCaptions() {
        assertThat(read("<p>Backend:</p>" + PortalSamples.list(1, 1) + "<p>Waiting list:</p>"
                                + PortalSamples.list(2, 2))
                        .students())
                .extracting(student -> student.columns().get(0).value())
                .containsExactly("Backend", "Waiting list");
    }

    @Test
    void namesAloneAreAListOnlyWhereOneIsAnnounced() {
        Read lists = read("<p>These students go on:</p><p>Tara Quen</p><p>Omar Bisht</p><p>Placement Office</p>");
        assertThat(lists.students()).extracting(Student::name).containsExactly("Tara Quen", "Omar Bisht");
        assertThat(NoticeLine.text(lists.prose())).isEqualTo("These students go on:\nPlacement Office");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>For queries:</p><p>Nita Sood (9912345678)</p>",
                "<p>Nita Sood, 9876543210, desk@college.example</p>",
                "<p>Call us:</p><p>Mrs Lim 61234567</p><p>Mr Goh 61234568</p>",
                "<p>Fees go to</p><p>Swift ABCD0012345</p>",
                "<p>Meeting ID: 84512345678</p><p>Passcode 47205011</p>",
                "<table><tr><td>Role name<td>CTC<tr><td>Tester<td>1200000</table>",
                "<table><tr><td>Name<td>Phone<tr><td>Nita Sood<td>9912345678</table>",
                "<p>Shortlisted students must bring:</p><ul><li>Blue Pen<li>Passport Photo</ul>"
            })
    void otherNumbersAndTablesStayInTheText(String html) {
        assertThat(read(html)).isEqualTo(new Read(List.of(), HtmlReader.read(html)));
    }

    @Test
    void aStudentsContactsGoEvenFromASentence() {
        String prose = NoticeLine.text(
                read("<p>We ask that Tara Quen (47205011, tq@mail.example, 9876543210) visits the desk today.</p>")
                        .prose());
        assertThat(prose).contains("visits the desk").doesNotContain("tq@", "98765");
    }
}
