package org.crier.gateway.school.roster.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.gateway.school.roster.file.UnreadColumn;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which cells of a file hold back which contacts. */
class CustodyWordsTest {
    private static final String CONTACTS = """
            Student ID,Student,Class,Mother,Father
            7,Ada Holt,Maple,Mira Holt,Jon Holt
            8,Kit Marsh,Maple,Una Marsh,
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Court order             | Mother has sole custody. No contact with father.
            Custody                 | Mother only
            Custody                 | Joint
            Custody                 | Yes
            Custody                 | No
            Court order             | Yes
            Court order             | No?
            Court order             | TBC
            Court order details     | 14/2
            Parental responsibility | No
            Has custody             | Father
            Custodial parent        | Mira
            Custody arrangements    | Weekends with dad
            Custody notes           | See the office
            Legal restrictions      | Ask the head
            Access restrictions     | Y
            Alert_Guardian          | Ask the head
            Not allowed to collect  | Jon
            Father court order      | Expires in June
            Safeguarding            | Yes
            Notes                   | No contact with father
            Notes                   | Nut allergy. Dad is NOT to collect her
            Notes                   | Father must not be contacted
            Notes                   | Don't release to uncle
            Notes                   | Restraining order against JH
            Notes                   | Non-molestation order
            Notes                   | Safeguarding concern, see the head
            Notes                   | Supervised contact only
            Notes                   | Dad, not allowed to see her
            Notes                   | Father can't take her home
            Notes                   | Do not send photos to dad
            Notes                   | No contact details to be given to father
            Notes                   | No contact. Number withheld
            Notes                   | Only mum may collect
            Notes                   | See the court papers
            Medical                 | Asthma; no contact sports; father has no access
            Comments                | Father is barred from the site
            Court-approved contact  | No
            Contact with father     | No
            Family law orders       | Yes
            Order details           | Expires in June
            Notes                   | Mother has sole responsibility
            Bus notes               | Father is banned
            Mother court order      | Yes
            Notes                   | Do not share info with Jon
            Notes                   | Not to go home with Jon
            Notes                   | Father must stay 100m away
            Notes                   | Dad has lost his rights
            Notes                   | CAO - see office
            Notes                   | Custdy dispute
            Father allowed contact  | No
            Contact with father denied | Yes
            No father access        | Yes
            Father access           | None
            Father may receive information | No
            """)
    void wordsAboutCustodyHoldBackEveryContact(String heading, String value) {
        RosterMerge merge = wide(heading, value);

        assertThat(RosterFiles.families(merge.roster()))
                .containsExactly("Ada Holt (Maple): ", "Kit Marsh (Maple): Una Marsh");
        assertThat(merge.roster().rulings()).extracting(Ruling::reason).containsOnly(heading + ": " + value);
        assertThat(merge.notes().get(0)).contains("Ada Holt", "Mira Holt, Jon Holt", value);
        assertThat(merge.notes())
                .noneMatch(note ->
                        note.startsWith("Columns left out") && !heading.matches("Notes|Bus notes|Medical|Comments"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Court order             | None
            Court order             | No
            Court order             | N/A
            Court order             | -
            Court order             | No court order
            Custody                 | None
            Custody notes           | no
            Legal restrictions      | FALSE
            Has custody             | Yes
            Parental responsibility | Y
            Dietary restrictions    | Halal
            Photo restrictions      | Yes
            Birth order             | 2
            Legal gender            | M
            Address                 | 4 Maple Court
            Father occupation       | Police officer
            Lives with              | Mother only
            Notes                   | Nut allergy, do not give nuts. Call mother
            Notes                   | No contact number for father
            Notes                   | Wears contact lenses
            Notes                   | No contact sports
            Notes                   | No contact with latex
            Notes                   | Cannot see the board
            Notes                   | Mum cannot speak English
            Notes                   | Grandma collects on Fridays
            Notes                   | Contact mother first
            Parent comments         | Needs supervision at lunch
            Religious restrictions  | No pork
            Residence               | 12 Court Road
            Notes                   | Plays tennis on court 2
            Notes                   | Dad is a police officer
            Notes                   | Jon collects on Fridays
            Father allowed contact  | Yes
            Mother can be contacted at work | No
            """)
    void fillersPlainAnswersAndOrdinaryNotesHoldNobody(String heading, String value) {
        assertThat(RosterFiles.families(wide(heading, value).roster()))
                .contains("Ada Holt (Maple): Mira Holt, Jon Holt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Student,Parent,Parental responsibility/Ada,Mira,Yes/Ada,Jon,No            | Mira
            Student,Parent,Parental responsibility/Ada,Mira,Yes/Ada,Jon,None          | Mira
            Student,Parent,Custody/Ada,Mira,Yes/Ada,Jon,No                            | Mira
            Student,Parent,Custody/Ada,Mira,Yes/Ada,Jon,                              | ''
            Student,Parent,Custody/Ada,Mira,Sole/Ada,Jon,                             | ''
            Student,Parent,Court order/Ada,Mira,No/Ada,Jon,Yes                        | Mira
            Student,Parent,Court order/Ada,Mira,Yes/Ada,Jon,                          | ''
            Student,Parent,Do not contact/Ada,Mira,/Ada,Jon,Y                         | Mira
            Student,Parent,Notes/Ada,Mira,No contact with father/Ada,Jon,             | ''
            Student,Parent,Relationship/Ada,Mira,Mother/Ada,Jon,Father (no contact)   | ''
            Student,Mother,Father,Father court order/Ada,Mira,Jon,Yes                 | ''
            Student,Parent,Parental responsibility/Ada,Mira,✓/Ada,Jon,X               | ''
            Student,Mother,Court order,Father/Ada,Mira,Yes,Jon                        | ''
            Student,Mother,Mother custody,Father,Father custody/Ada,Mira,Y,Jon,N      | Mira
            Student,Parent 1,PR,Parent 2,PR/Ada,Mira,Y,Jon,N                          | Mira
            Student,Mother,Father,Notes/Ada,Mira,Jon,/,,,Dad is not to collect        | ''
            """)
    void aPlainAnswerAboutOneContactHoldsOnlyThem(String rows, String linked) {
        assertThat(RosterFiles.families(merge(rows.replace('/', '\n')).roster()))
                .containsExactly("Ada: " + linked);
    }

    @Test
    void rowsThatAreTakenForTwoChildrenAreBothHeldButANamesakeIsNot() {
        Roster roster = merge("""
                Student,Class,Parent,Travel,Notes
                Ada Holt,Maple,Mira Holt,Car,No contact with father
                Ada Holt,Maple,Jon Holt,Bus,
                Ada Holt,Oak,Eve Stroud,Bus,
                """).roster();

        assertThat(roster.adults()).extracting(adult -> adult.name()).containsExactly("Eve Stroud");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Custody.csv=Student,Details/Ada Holt,Ask the head",
                "More.csv=Student,Court order/Ada Holt,Ask the head",
                "More.csv=Student ID,Court order/007,Ask the head",
                "More.csv=Ada Holt's father has a restraining order",
                "Restricted.csv=Student ID,Parent/7,Jon Holt"
            })
    void wordsOnAnotherSheetCount(String sheet) {
        String[] parts = sheet.split("=");
        byte[] file = RosterFiles.zip(Map.of("Contacts.csv", CONTACTS, parts[0], parts[1].replace('/', '\n')));

        assertThat(RosterFiles.families(
                        RosterMerge.of(Roster.EMPTY, RosterFiles.read(file)).roster()))
                .containsExactly("Ada Holt (Maple): ", "Kit Marsh (Maple): Una Marsh");
    }

    @Test
    void wordsInACommentOrOnAHiddenSheetCount() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet pupils = sheet(workbook, "Pupils", CONTACTS + "9,Bo Frost,Maple,Eve Frost,");
            pupils.comment(1, 4, "Not to go\nhome with Jon");
            pupils.comment(3, 3, "Prefers evenings");
            sheet(workbook, "Custody", "Student,Custody\nKit Marsh,Father only\nOld Pupil,None")
                    .setVisibilityState(VisibilityState.HIDDEN);
        }

        Roster roster = RosterMerge.of(Roster.EMPTY, RosterFiles.read(file.toByteArray()))
                .roster();

        assertThat(RosterFiles.families(roster))
                .containsExactly("Ada Holt (Maple): ", "Kit Marsh (Maple): ", "Bo Frost (Maple): Eve Frost");
        assertThat(roster.rulings())
                .extracting(Ruling::reason)
                .containsOnly("Comment: Not to go home with Jon", "Custody: Father only");
    }

    private static Worksheet sheet(Workbook workbook, String name, String csv) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    @ParameterizedTest
    @CsvSource({
        "Father is to have no contact with any of the children, ''",
        "Father no contact with Ada or Ben, ''",
        "No contact with Ada or her brother, ''",
        "No contact with father, Jon Holt"
    })
    void wordsThatNameASiblingHoldTheirContactsToo(String words, String linkedToBen) {
        Roster roster = merge(
                        "Student,Father,Phone,Notes\nAda Holt,Jon Holt,900101," + words + "\nBen Holt,Jon Holt,900101,")
                .roster();

        assertThat(RosterFiles.families(roster)).containsExactly("Ada Holt: ", "Ben Holt: " + linkedToBen);
    }

    @Test
    void wordsThatFitNoChildAreReported() {
        byte[] file =
                RosterFiles.zip(Map.of("Contacts.csv", CONTACTS, "More.csv", "Student ID,Court order\n99,Sealed"));

        assertThat(RosterMerge.of(Roster.EMPTY, RosterFiles.read(file)).notes())
                .anyMatch(note -> note.contains("row 2 of sheet More") && note.contains("Court order: Sealed"));
    }

    @Test
    void oneRostersOwnColumnsAreSearched() {
        byte[] file = RosterFiles.zip(Map.of("users.csv", """
                sourcedId,role,givenName,familyName,agentSourcedIds,metadata.custody
                s1,student,Ada,Holt,p1,Mother only
                p1,parent,Jon,Holt,,
                """));

        assertThat(RosterFiles.families(
                        RosterMerge.of(Roster.EMPTY, RosterFiles.read(file)).roster()))
                .containsExactly("Ada Holt: ");
    }

    @Test
    void anAdminIsAskedWhatABareCustodyColumnMeans() {
        assertThat(RosterFiles.read("Student,Mother,Father,Custody\nAda,Mira,Jon,No")
                        .unreadColumns())
                .containsExactly(new UnreadColumn("Custody", List.of("No")));
    }

    private static RosterMerge wide(String heading, String value) {
        return merge("""
                Student,Class,Mother,Mother phone,Father,Father phone,%s
                Ada Holt,Maple,Mira Holt,900101,Jon Holt,900102,"%s"
                Kit Marsh,Maple,Una Marsh,900103,,,
                """.formatted(heading, value));
    }

    private static RosterMerge merge(String file) {
        return RosterMerge.of(Roster.EMPTY, RosterFiles.read(file));
    }
}
