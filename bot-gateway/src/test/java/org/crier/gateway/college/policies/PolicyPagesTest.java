package org.crier.gateway.college.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.gateway.bot.screens.TelegramMarkdown;
import org.crier.model.placement.Policy;
import org.crier.telegram.text.Splitter;
import org.junit.jupiter.api.Test;

class PolicyPagesTest {
    @Test
    void markdownKeepsItsShapeAndMarkupStaysText() {
        assertThat(TelegramMarkdown.html("""
                ## One offer & no more

                3. Accept in **two** days
                4. See [the form](https://forms.example/a?b=1&c=2), not [this](javascript:go)
                   - <b>really</b>
                """)).isEqualTo("""
                <b>One offer &amp; no more</b>

                3. Accept in <b>two</b> days
                4. See <a href="https://forms.example/a?b=1&amp;c=2">the form</a>, not this
                   • &lt;b&gt;really&lt;/b&gt;""");
    }

    @Test
    void aLongPolicyIsPagedWithNothingLost() {
        String content = IntStream.range(0, 300)
                .mapToObj(rule -> "- **Rule " + rule + ".** Be on time for every round.")
                .collect(Collectors.joining("\n"));
        Instant at = Instant.parse("2026-03-01T20:00:00Z");

        List<String> pages = PolicyPages.of(
                new Policy(2027, "rules-2027", "Rules", "RULES 2027", content, List.of(), List.of(), at, at),
                ZoneId.of("Asia/Kolkata"));

        assertThat(pages).hasSizeGreaterThan(2).allMatch(page -> Splitter.fits(page, Splitter.Limits.MESSAGE));
        assertThat(pages.get(1)).contains("Batch of 2027 · updated 2 Mar 2026 · page 2 of");
        assertThat(String.join("", pages))
                .contains(IntStream.range(0, 300)
                        .mapToObj(rule -> "Rule " + rule + ".")
                        .toList());
    }
}
