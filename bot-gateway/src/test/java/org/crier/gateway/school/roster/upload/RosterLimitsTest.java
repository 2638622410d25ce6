package org.crier.gateway.school.roster.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.model.InvalidInput;
import org.junit.jupiter.api.Test;

/** Each limit of a roster is reached, and one past it is refused with the reason. */
class RosterLimitsTest {
    @Test
    void threeThousandStudents() {
        IntFunction<String> file = count -> "Student,Class\n" + rows(count, "Pupil %d,Maple");

        assertThat(imported(file.apply(3000)).children()).hasSize(3000);
        assertRefused(file.apply(3001), "3,000 students");
    }

    @Test
    void thoseWhoAreRemovedByTheSameUploadDoNotCount() {
        Roster leavers = imported("Student,Class\nLeaver,Oak");
        ParsedRoster file = RosterFiles.read("Student,Class\n" + rows(3000, "Pupil %d,Maple"));
        RosterMerge merge = RosterMerge.of(leavers, file);

        assertThat(ImportSummary.of(leavers, merge, file, Set.of(), true, true).students())
                .isEqualTo(3000);
        assertThatThrownBy(() -> ImportSummary.of(leavers, merge, file, Set.of(), false, true))
                .hasMessageContaining("3,000 students. Those who are not in the file count");
    }

    @Test
    void sevenThousandAdults() {
        IntFunction<String> file = count -> "Name,Role\n" + rows(count, "Tutor %d,staff");

        assertThat(imported(file.apply(7000)).adults()).hasSize(7000);
        assertRefused(file.apply(7001), "7,000 parents and staff");
    }

    @Test
    void aFileOfFiveMegabytes() {
        String rows = "Student,Class,Padding\n" + rows(1300, "Pupil %d,Maple," + "0".repeat(4000));
        String file = rows + " ".repeat(5 * 1024 * 1024 - rows.getBytes(UTF_8).length);

        assertThat(imported(file).children()).hasSize(1300);
        assertRefused(file + " ", "5 MB");
    }

    @Test
    void aHundredCharactersInEachNameOfAList() {
        IntFunction<String> file = length -> "Children,Parent\n\"Ada Holt, Ben " + "𠮷".repeat(length - 4) + "\",Mira";

        assertThat(imported(file.apply(100)).children()).hasSize(2);
        assertRefused(file.apply(101), "longer than 100 characters");
    }

    /** The words count once for the child and once for the contact. */
    @Test
    void aMillionCharactersAboutCustody() {
        String file = "Student,Parent,Custody\n"
                + rows(250, "Pupil %1$d,Carer %1$d," + "w".repeat(2000 - "Custody: ".length()));

        assertThat(imported(file).rulings()).hasSize(250);
        assertRefused(file + "w", "1,000,000 characters");
    }

    private static String rows(int count, String row) {
        return IntStream.range(0, count).mapToObj(row::formatted).collect(Collectors.joining("\n"));
    }

    private static void assertRefused(String file, String reason) {
        assertThatThrownBy(() -> imported(file))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(reason);
    }

    private static Roster imported(String file) {
        return RosterMerge.of(Roster.EMPTY, RosterFiles.read(file)).roster();
    }
}
