package org.crier.gateway.school.roster.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.gateway.school.roster.file.RosterFiles.families;
import static org.crier.gateway.school.roster.file.RosterFiles.read;

import java.util.List;
import java.util.Objects;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Roster;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.people.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterFileReaderTest {
    private static final List<String> FAMILIES = List.of(
            "Ada Holt (Maple): Mira Holt, Jon Holt",
            "Ben Holt (Oak): Mira Holt, Jon Holt",
            "Léa Roux (Oak): Anaïs Roux");

    @ParameterizedTest
    @ValueSource(strings = {"""
            Student,Class,Parent 1,Parent 1 phone,Parent 2,Parent 2 phone
            Ada Holt,Maple,Mira Holt,+44 7700 900101,Jon Holt,+44 7700 900102
            Ben Holt,Oak,Mira Holt,07700900101,Jon Holt,7700900102
            Léa Roux,Oak,Anaïs Roux,+44 7700 900103,-,n/a
            """, """
            Students

            No;Child's name;CLASS;Mother;Mobile;Father;Mobile
            1;Ada  Holt;Maple;Mira Holt;900101;Jon Holt;900102
            ;;;;;;
            2;Ben Holt;Oak;MIRA HOLT;900101;Jon Holt;900102
            3;Léa Roux;Oak;Anaïs Roux;900103
            Total;3
            """, """
            Parent,Phone,Student,Class
            Mira Holt,900101,Ada Holt,Maple
            Jon Holt,900102,Ada Holt,Maple
            Mira Holt,900101,Ben Holt,Oak
            Jon Holt,900102,Ben Holt,Oak
            Anaïs Roux,900103,Léa Roux,Oak
            """, """
            Name,Role,Children,Classes
            Mira Holt,mother,"Ada Holt, Ben Holt","Maple, Oak"
            Jon Holt,father,Ada Holt; Ben Holt,Maple; Oak
            Anaïs Roux,parent,Léa Roux,Oak
            """, """
            Parent/Guardian name,E-mail,Child 1,Class 1,Child 2,Class 2
            Mira Holt,mira@example.org,Ada Holt,Maple,Ben Holt,Oak
            Jon Holt,jon@example.org,Ada Holt,Maple,Ben Holt,Oak
            Anaïs Roux,,Léa Roux,Oak,,
            """, """
            First name,Last name,Class,Parents,Phones
            Ada,Holt,Maple,Mira Holt; Jon Holt,900101; 900102
            Ben,Holt,Oak,Mira Holt; Jon Holt,900101; 900102
            Léa,Roux,Oak,Anaïs Roux,
            """})
    void everyLayoutGivesTheSameFamilies(String file) {
        Roster roster = read(file).roster();

        assertThat(families(roster)).isEqualTo(FAMILIES);
        assertThat(roster.adults()).hasSize(3);
    }

    @Test
    void aWorkbookReadsLikeItsText() {
        ExportTable table = new ExportTable(
                List.of("Student", "Groups", "Parent", "Class teacher"),
                List.of(
                        List.of("Ada Holt", "Choir, Bus 2", "Mira Holt", "Ms Okafor"),
                        List.of("Léa Roux", "choir", "Anaïs Roux", "Ms Okafor")));

        Roster roster = read(table.xlsx("Sheet1")).roster();

        assertThat(roster).isEqualTo(read(table.csv()).roster());
        assertThat(roster.groups().get("Choir")).hasSize(2);
        assertThat(roster.adults())
                .filteredOn(adult -> adult.role() == Role.STAFF)
                .extracting(Adult::name)
                .containsExactly("Ms Okafor");
    }

    @ParameterizedTest
    @CsvSource({"900101,900102", ",", "900101,"})
    void parentsOfOneNameStayTwoPeopleUnlessTheirNumbersAgree(String one, String other) {
        ParsedRoster listing = read("Student,Parent,Phone\nAda Holt,Sam Lee,%s\nBo Lee,Sam Lee,%s"
                .formatted(Objects.toString(one, ""), Objects.toString(other, "")));

        assertThat(listing.roster().adults())
                .hasSize(2)
                .allSatisfy(parent ->
                        assertThat(listing.roster().childrenOf(parent)).hasSize(1));
        assertThat(listing.notes()).singleElement().asString().contains("2 parents are named Sam Lee");
    }

    @Test
    void anIdTellsNamesakesInOneClassApart() {
        assertThat(families(read("Student ID,Student,Class,Parent\n7,Bo Lee,Oak,Sam Lee\n8,Bo Lee,Oak,Kim Lee")
                        .roster()))
                .containsExactly("Bo Lee (Oak): Sam Lee", "Bo Lee (Oak): Kim Lee");
    }

    @Test
    void aMissingColumnOfParentsIsPointedOut() {
        assertThat(read("Phone,Student,Class\n900101,Ada Holt,Maple").notes())
                .anyMatch(note -> note.contains("no parent"));
    }

    @Test
    void noPhoneNumberIsKept() {
        assertThat(Json.text(read("Student,Parent,Phone\nAda Holt,Mira Holt,07700900101")))
                .doesNotContain("900101");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '~', textBlock = """
            Student,Class,Parent/Bo Lee,Oak,Sam Lee/Bo Lee,,Kim Lee                 # Row 3: Bo Lee is also in row 2, and only one
            Student,Class,Parent/Bo Lee,Oak,Sam Lee/,,Kim Lee                       # Row 3: it has a parent but no student
            Student,Parent,Phone/Bo Lee,Sam Lee,4.47701E+11                         # Row 2: the spreadsheet has rounded
            Student,Parent,Phone/Bo Lee,07700900101,Sam Lee                         # Row 2: column 2 has something that is not a name
            Student,Class,Parent/Ada Holt,Oak,Mira Holt/Lee,Bo,Oak,Sam Lee          # Row 3: it has more cells
            Student,Parent,Parent/Bo Lee,Sam Lee,Kim Lee                            # Row 1: two columns are headed
            Parent,Children,Class/Sam Lee,A Lee;B Lee;C Lee,Oak;Elm                 # Row 2: it has 3 names but 2 classes
            Name,Role/Sam Lee,janitor                                               # Row 2: the role must be
            """)
    void anAmbiguousFileIsRefusedWithTheRowAndTheCause(String rows, String reason) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(InvalidInput.class)
                .hasMessageStartingWith(reason);
    }
}
