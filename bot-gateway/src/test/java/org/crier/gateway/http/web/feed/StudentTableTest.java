package org.crier.gateway.http.web.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.junit.jupiter.api.Test;

class StudentTableTest {

    @Test
    void aRowIsOnesOwnByItsNumberAndColumnsLineUp() {
        List<Student> namesakes = List.of(
                new Student("Ira Sen", "21b104", List.of(new Detail("Lab", "2"))),
                new Student("Ira Sen", null, List.of(new Detail("Slot", "Noon"))));

        StudentTable table = StudentTable.of(namesakes, "21B104");

        assertThat(table.columns()).containsExactly("Enrollment", "Lab", "Slot");
        assertThat(table.rows())
                .containsExactly(
                        new StudentTable.Line("Ira Sen", List.of("21b104", "2", ""), true),
                        new StudentTable.Line("Ira Sen", List.of("", "", "Noon"), false));
        assertThat(table.own()).isTrue();
        assertThat(StudentTable.of(namesakes, null).own()).isFalse();
    }
}
