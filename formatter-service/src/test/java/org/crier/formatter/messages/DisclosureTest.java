package org.crier.formatter.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.model.Json;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisclosureTest {
    private static final String RESULTS = """
        <table><tr><td>Roll No</td><td>Name</td><td>Lab</td><td>Marks</td><td>Caste</td><td>Result</td></tr>
        <tr><td>47205001</td><td>Ira Voss</td><td>CL2</td><td>81.5</td><td>OBC</td><td>Qualified</td></tr>
        <tr><td>47205002</td><td>Dev Quen</td><td>CL3</td><td>12.5</td><td>General</td><td>Not qualified</td></tr></table>""";

    private final FormatterFixture formatter = new FormatterFixture(new MemoryArchive(), Map.of());

    @Test
    void subscribersSeeWhoWentThroughAndWhereAndEachStudentTheirOwnCells() {
        FormattedNotice message = formatter.post("Orbis test result", RESULTS);
        Notice notice = formatter.stored(message);

        assertThat(List.of(message.text(), notice.fullText(), message.personal().after()))
                .allSatisfy(text -> assertThat(text)
                        .contains("Ira Voss (47205001) · CL2")
                        .doesNotContain("Quen", "47205002", "81.5", "12.5"));
        assertThat(message.personal().students().get(1).line()).contains("12.5");
        assertThat(Json.text(List.of(message, notice))).doesNotContain("OBC", "Caste");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        The library is closed on Friday.                               | closed on Friday | true
        Dues are pending from Tavish Orlekar.                          | Orlekar          | false
        The passcode is 48213.                                         | 48213            | false
        Join at https://meet.example.org/j/555 on Friday.              | j/555            | false
        """)
    void aStrangerReadsTheTextOnlyWhereNothingIsInDoubt(String content, String words, boolean shown) {
        Notice notice = formatter.stored(formatter.post("For all", content));

        assertThat(notice.publicText().contains(words)).isEqualTo(shown);
        assertThat(notice.fullText()).contains(words);
    }
}
