package org.crier.gateway.school.roster.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.ColumnMeaning;
import org.crier.gateway.school.roster.file.RosterFileReader;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.gateway.school.roster.file.UnreadColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts in which schools' systems export their families. */
class SchoolExportsTest {
    private static final List<String> FAMILIES =
            List.of("Ada Holt (Maple): Mira Holt, Jon Holt", "Ben Holt (Oak): Mira Holt");

    @ParameterizedTest
    @ValueSource(strings = {"""
        School_id,Student_id,Last_name,First_name,Grade,Contact_relationship,Contact_type,Contact_name,Contact_phone
        1,71,Holt,Ada,Maple,Mother,Guardian,Mira Holt,5550100101
        1,71,Holt,Ada,Maple,Father,Guardian,Jon Holt,5550100102
        1,71,Holt,Ada,Maple,Neighbour,Emergency,Eve Stroud,5550100109
        1,72,Holt,Ben,Oak,Mother,Guardian,Mira Holt,5550100101
        """, """
        Student_Number\tLastFirst\tHome_Room\tMother\tFather\tHome_Phone
        71\tHolt, Ada\tMaple\tHolt, Mira\tHolt, Jon\t555-010-0100
        72\tHolt, Ben\tOak\tHolt, Mira\tDeceased\t555-010-0100
        """, """
        Contact report,,,,,,,
        Adno,Legal Surname,Forename,Reg,Contact Name,Mobile,Parental Responsibility,Court Order
        0071,Holt,Ada,Maple,Mira Holt,07700 900101,T,F
        0071,Holt,Ada,Maple,Jon Holt,07700 900102,T,F
        0072,Holt,Ben,Oak,Mira Holt,07700 900101,T,F
        0072,Holt,Ben,Oak,Rex Gault,07700 900108,T,T
        """, """
        Arbor Student ID,Student,Registration form(s) this academic year,Guardian 1 Name,Guardian 1 Mobile,Guardian 2 Name,Guardian 2 Mobile,Leaving Date
        71,Ada Holt,Maple,Mira Holt,07700 900101,Jon Holt,07700 900102,
        72,Ben Holt,Oak,Mira Holt,07700 900101,Nil,0000000000,2026-07-20
        60,Cal Reyes,Oak,Dot Reyes,07700 900107,,,2025-07-18
        """, """
        Student,Class & Sec,Caregiver,Caregiver Cell,Contact Allowed,Receives Mail
        Ada Holt,Maple,Mira Holt,07700 900101,Yes,Yes
        Ada Holt,Maple,Jon Holt,07700 900102,Yes,No
        Ben Holt,Oak,Mira Holt,07700 900101,Yes,Yes
        Ben Holt,Oak,Rex Gault,07700 900108,No,No
        Cal Reyes,Left,Dot Reyes,07700 900107,Yes,Yes
        """, """
        <html><body><table>
        <tr><th>Student</th><th>Class</th><th>Parent</th><th>Phone</th></tr>
        <tr><td rowspan=2>Ada Holt</td><td rowspan=2>Maple</td><td>Mira Holt</td><td>07700 900101</td></tr>
        <tr><td>Jon Holt</td><td>07700 900102</td></tr>
        <tr><td>Ben Holt</td><td>Oak</td><td>Mira Holt</td><td>07700 900101</td></tr>
        </table></body></html>
        """})
    void eachGivesTheSameFamiliesAndNoLinkToOthers(String file) {
        Roster roster = RosterMerge.of(Roster.EMPTY, RosterFiles.read(file)).roster();

        assertThat(RosterFiles.families(roster)).isEqualTo(FAMILIES);
        assertThat(roster.adults()).extracting(Adult::name).containsExactly("Mira Holt", "Jon Holt");
    }

    @Test
    void oneRostersZipGivesFamiliesClassesAndTeachers() {
        Roster roster = RosterFiles.read(
                        RosterFiles.zip(
                                Map.of(
                                        "manifest.csv", "propertyName,value\noneroster.version,1.1\n",
                                        "users.csv", """
                    sourcedId,status,enabledUser,orgSourcedIds,role,username,givenName,familyName,email,phone,agentSourcedIds
                    s1,active,true,o,student,,Ada,Holt,,,"p1,p2"
                    s2,active,true,o,student,,Ben,Holt,,,
                    s3,tobedeleted,true,o,student,,Cal,Reyes,,,
                    p1,active,true,o,parent,,Mira,Holt,,5550100101,s2
                    p2,active,true,o,guardian,,Jon,Holt,,5550100102,
                    t1,active,true,o,teacher,,Ngozi,Okafor,,,
                    """,
                                        "classes.csv",
                                                "sourcedId,title,classType\nc1,Maple,homeroom\nc2,Oak,homeroom\n",
                                        "enrollments.csv",
                                                "sourcedId,classSourcedId,userSourcedId,role\ne1,c1,s1,student\ne2,c2,s2,student\ne3,c1,t1,teacher\n")))
                .roster();

        assertThat(RosterFiles.families(roster)).isEqualTo(FAMILIES);
        assertThat(roster.adults())
                .filteredOn(adult -> adult.teaches("Maple"))
                .extracting(Adult::name)
                .containsExactly("Ngozi Okafor");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Student,Class,Parent 1,Parent 2/Bo Lee,Oak,Sam Lee,/Bo Lee,Oak,Kim Lee,",
                "Student,Class,Date of birth,Parent/Bo Lee,Oak,2019-02-03,Sam Lee/Bo Lee,Oak,2019-06-11,Kim Lee",
                "Student,Stufe,Parent/Bo Lee,3b,Sam Lee/Bo Lee,4a,Kim Lee"
            })
    void whateverTellsNamesakesApartKeepsThemApart(String rows) {
        assertThat(RosterFiles.read(rows.replace('/', '\n')).roster().children())
                .hasSize(2)
                .allMatch(child -> child.parentIds().size() == 1);
    }

    @Test
    void aSheetsNameKeepsNamesakesApart() {
        byte[] file = RosterFiles.zip(
                Map.of("Elm.csv", "Student,Parent\nBo Lee,Sam Lee\n", "Oak.csv", "Student,Parent\nBo Lee,Kim Lee\n"));

        assertThat(RosterFiles.families(RosterFiles.read(file).roster()))
                .containsExactly("Bo Lee (Elm): Sam Lee", "Bo Lee (Oak): Kim Lee");
    }

    @Test
    void rowsJoinedByNameAndClassAloneAreListedForReview() {
        assertThat(RosterFiles.read("Student,Class,Parent\nBo Lee,Oak,Sam Lee\nBo Lee,Oak,Kim Marsh")
                        .notes())
                .anyMatch(note -> note.contains("Bo Lee (Oak)"));
    }

    @Test
    void aFillerPhoneMakesNoTwoParentsOne() {
        assertThat(RosterFiles.read("Student,Parent,Phone\nAda Holt,Sam Lee,9999999999\nBo Lee,Sam Lee,9999999999")
                        .roster()
                        .adults())
                .hasSize(2);
    }

    @Test
    void unknownHeadingsAreShownWithSamplesAndReadOnceTaught() {
        byte[] file = "Schüler,Erziehungsberechtigte\nAda Holt,Mira Holt\n".getBytes(UTF_8);

        assertThat(RosterFiles.read(file).unreadColumns())
                .extracting(UnreadColumn::heading, UnreadColumn::samples)
                .containsExactly(
                        tuple("Schüler", List.of("Ada Holt")), tuple("Erziehungsberechtigte", List.of("Mira Holt")));
        assertThat(RosterFiles.families(RosterFileReader.read(
                                file,
                                Map.of(
                                        NameMatcher.key("Schüler"),
                                        ColumnMeaning.STUDENT,
                                        NameMatcher.key("Erziehungsberechtigte"),
                                        ColumnMeaning.PARENT),
                                RosterFiles.TODAY,
                                RosterFiles.DIGESTS)
                        .roster()))
                .containsExactly("Ada Holt: Mira Holt");
    }
}
