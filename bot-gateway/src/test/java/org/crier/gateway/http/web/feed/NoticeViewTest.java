package org.crier.gateway.http.web.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.junit.jupiter.api.Test;

class NoticeViewTest {
    @Test
    void theHeadlineAndTheBylineAreNotShownTwice() {
        String text = "📢 <b>Q&amp;A today</b>\n📍 Hall 2\n\nCome early.\n\n<i>Office · Mon 2 Mar, 9:05 AM</i>";
        assertThat(NoticeView.body(text, "Q&A today")).isEqualTo("📍 Hall 2\n\nCome early.");
        assertThat(NoticeView.body("📢 <b>Q&amp;A today</b>\n\n<i>Mon 2 Mar, 9:05 AM</i>", "Q&A today"))
                .isEmpty();
    }

    @Test
    void aFirstLineThatSaysMoreIsKept() {
        assertThat(NoticeView.body("Closed on Friday\n<i>Sorry</i>", "Closed"))
                .isEqualTo("Closed on Friday\n<i>Sorry</i>");
    }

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
        assertThat(table.own()).isEqualTo("Ira Sen · Lab: 2");
        assertThat(StudentTable.of(namesakes, null).own()).isNull();
    }
}
