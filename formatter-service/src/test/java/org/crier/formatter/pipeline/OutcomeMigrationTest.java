package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OutcomeMigrationTest {
    private final FormatterFixture formatter = new FormatterFixture(FormatterFixture.storedArchive(), Map.of());
    private final NoticeRepository notices = new NoticeRepository();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Final shortlist for Orbis's Analyst | Stage 3                                  | SELECTED
            Orbis shortlist                     | These students are shortlisted.          | THROUGH
            Orbis shortlist                     | These students could not clear the test. | OUT
            Orbis shortlist                     | Inka selection nahi hua.                 | LISTED
            """)
    void aStoredListGetsItsOutcomes(String title, String words, StudentOutcome outcome) {
        FormattedNotice message = formatter.post(title, "<p>" + words + "</p>" + PortalSamples.list(1, 2));
        List<Document> bare = formatter.stored(message).students().stream()
                .map(student -> new Document("name", student.name()).append("enrollment", student.enrollment()))
                .toList();
        notices.store().updateIf(Filters.eq("_id", message.about().noticeId()), Updates.set("students", bare));

        new OutcomeMigration(notices).run();

        assertThat(formatter.stored(message).students())
                .extracting(Student::enrollment, Student::outcome)
                .containsExactly(tuple(PortalSamples.number(1), outcome), tuple(PortalSamples.number(2), outcome));
        assertThat(notices.idsWithoutOutcomes()).isEmpty();
    }
}
