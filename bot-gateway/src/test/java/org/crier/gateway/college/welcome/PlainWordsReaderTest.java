package org.crier.gateway.college.welcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainWordsReaderTest {
    private static final List<String> COMPANIES =
            List.of("Quillon Labs Pvt Ltd", "Northern Rail Works (NRW)", "Tessary", "Any Day Data");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    44105017                      | EnrollmentNumber[number=44105017, certain=true]
    21xyz4001                     | EnrollmentNumber[number=21XYZ4001, certain=true]
    My roll no is 4410 5017       | EnrollmentNumber[number=44105017, certain=true]
    9800000001                    | EnrollmentNumber[number=9800000001, certain=false]
    tesary                        | Command[name=recent, argument=Tessary]
    any update on Quillno?        | Command[name=recent, argument=Quillon]
    quillon labs deadline         | Command[name=recent, argument=Quillon Labs Pvt Ltd]
    nrw                           | Command[name=recent, argument=Northern Rail Works (NRW)]
    deadlines tomorrow?           | Command[name=deadlines, argument=tomorrow]
    what is the last date today   | Command[name=deadlines, argument=today]
    Any jobs?                     | Command[name=jobs, argument=]
    am I shortlsited              | Command[name=mine, argument=]
    STOP                          | Command[name=stop, argument=]
    where is the bus stop         | Search[words=bus stop]
    don't stop                    | Search[words=don t stop]
    12/09/2026                    | Search[words=12 09 2026]
    """)
    void eachPhraseHasItsMeaning(String typed, String meaning) {
        assertThat(PlainWordsReader.read(typed, () -> COMPANIES).map(Object::toString))
                .contains(meaning);
    }

    @Property(seed = "20", tries = 500)
    void nothingButTheWordStops(@ForAll String typed) {
        assertThat(PlainWordsReader.read("x " + typed, () -> COMPANIES))
                .isNotEqualTo(Optional.of(new PlainWords.Command("stop", "")));
    }
}
