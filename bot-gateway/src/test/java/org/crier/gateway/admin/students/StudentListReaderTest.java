package org.crier.gateway.admin.students;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;
import org.crier.runtime.files.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentListReaderTest {
    @Test
    void theOfficesHeadingsFillAProfileAndWhatIsUnknownIsNamed() {
        StudentListReader.Result list = read("""
            Batch list;;;;;;;
            S.No;Roll No.;Student's Name;Degree;Dept;YOP;CGPA;10th %
            1;22cs1045;Mira Sen;B.Tech;CSE;2026;7,85;86.4
            ;;;;;;;
            2;22.104.600;Kabir Rao;B.Tech;Basket weaving;2026.0;-;
            """);

        assertThat(list.students())
                .extracting(ListedStudent::name, ListedStudent::profile)
                .containsExactly(
                        tuple("Mira Sen", new Profile("22CS1045", "B.Tech", "CSE", 2026, 7.85, 86.4, null)),
                        tuple("Kabir Rao", new Profile("22104600", "B.Tech", null, 2026, null, null, null)));
        assertThat(list.notes()).containsExactly("Row 5: “Basket weaving” is no Branch that I know, and was left out.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Enrollment,Name/22104518,Mira Sen/22104518,Kabir Rao | Row 3: 22104518 is also given to another name
        Enrollment,Name/2.21E+11,Mira Sen                    | Row 2: “2.21E+11” is no Enrollment number
        Enrollment,Name/22104518,Mira Sen/,Kabir Rao         | Row 3: it needs both
        Enrollment,Roll no,Name/22104518,1045,Mira Sen       | Row 1: more than one column
        Phone,Name/900101,Mira Sen                           | The file lists no students
        """)
    void aNumberInDoubtRefusesTheFile(String rows, String reason) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(InvalidInput.class)
                .hasMessageStartingWith(reason);
    }

    private static StudentListReader.Result read(String file) {
        return StudentListReader.read(Spreadsheet.read(file.getBytes(UTF_8)));
    }
}
