package org.crier.formatter.gemini;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import org.crier.formatter.FormatterFixture;
import org.junit.jupiter.api.Test;

class GeminiPromptTest {
    private static final String HEADING = "Fair\n\n";

    @Test
    void theModelSeesTwelveThousandCharactersOfANotice() {
        assertThat(promptOf(12_000)).hasSize(12_000).endsWith("x\n");
        assertThat(promptOf(12_001)).hasSize(12_000).endsWith("x…");
    }

    private static String promptOf(int characters) {
        int letters = characters - HEADING.length() - "\n".length();
        String body = "word ".repeat(2300) + "x".repeat(letters - 5 * 2300);
        return GeminiPrompt.of(FormatterFixture.read(HEADING.strip(), body), ZoneOffset.UTC)
                .text();
    }
}
