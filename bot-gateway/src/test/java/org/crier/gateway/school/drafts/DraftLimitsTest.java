package org.crier.gateway.school.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.messages.TypedNames;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of a draft is reached, and one past it is refused with the reason. */
@QuarkusTest
class DraftLimitsTest {
    private static final PostPart TEXT = new PostPart(List.of(1L), "", "Text", "Hello", List.of());

    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");
    private final Draft empty =
            new Draft(7, "key-of-draft", List.of(), List.of(), List.of(), true, clock.instant(), null, List.of());

    @Test
    void twentyMessages() {
        Draft full = empty.withParts(Collections.nCopies(19, TEXT)).plus(TEXT);

        assertThat(full.parts()).hasSize(20);
        assertThatThrownBy(() -> full.plus(TEXT)).hasMessageContaining("at most 20 messages");
    }

    @ParameterizedTest
    @ValueSource(strings = {", ", ",\n", "\n\n", " and "})
    void aHundredNamesInOneText(String between) {
        NameLookup names = new NameLookup(NameCandidate.all(
                RosterFiles.read("Student,Class\nAda Holt,Maple").roster()));
        String hundred = String.join(between, Collections.nCopies(100, "Ada Holt"));

        assertThat(names.read(hundred)).hasSize(100);
        assertThatThrownBy(() -> names.read(hundred + between + "Ada Holt"))
                .hasMessageContaining("more than 100 names");
    }

    @Test
    void twentyThousandNamedStudents() {
        TypedNames most = new TypedNames(1, "", Collections.nCopies(20_000, "child"), List.of());
        TypedNames unknown = new TypedNames(2, "", List.of(), List.of());

        assertThat(empty.withTypedNames(Stream.of(most)).typedNames()).hasSize(1);
        assertThatThrownBy(() -> empty.withTypedNames(Stream.of(most, unknown))).hasMessageContaining("20,000 times");
    }

    @Test
    void twoToSixAnswersOfThirtyCharacters() {
        assertThat(DraftOptionCommands.choices("a;" + "🚌".repeat(30))).hasSize(2);
        assertThat(DraftOptionCommands.choices("a;b;c;d;e;f")).hasSize(6);
        assertThatThrownBy(() -> DraftOptionCommands.choices("a")).hasMessageContaining("2 to 6");
        assertThatThrownBy(() -> DraftOptionCommands.choices("a;b;c;d;e;f;g")).hasMessageContaining("2 to 6");
        assertThatThrownBy(() -> DraftOptionCommands.choices("a;" + "b".repeat(31)))
                .hasMessageContaining("30 characters");
    }

    @Test
    void threeDaysUntouched() {
        TestDatabase.ofService();
        DraftRepository drafts = new DraftRepository(clock);
        drafts.save(empty);

        clock.advance(Duration.ofDays(3));
        drafts.forgetOld();
        assertThat(drafts.of(7)).isPresent();
        clock.advance(Duration.ofMillis(1));
        assertThat(drafts.of(7)).isEmpty();
        drafts.forgetOld();
        assertThat(drafts.count()).isZero();
    }
}
