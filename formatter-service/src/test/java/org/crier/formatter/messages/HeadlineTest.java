package org.crier.formatter.messages;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.crier.formatter.FormatterFixture;
import org.junit.jupiter.api.Test;

class HeadlineTest {
    @Test
    void aLongOneIsPartedAtItsLastDashThatFits() {
        assertThat(Headline.of("Tessary  drive - Batch 2026 - Register by Friday", 36))
                .isEqualTo(new Headline("Tessary drive - Batch 2026", "Register by Friday"));
    }

    @Property(seed = "20", tries = 300)
    void noLetterIsLostAndTheHeadFits(
            @ForAll @StringLength(max = 300) @Chars({'q', 'r', 's', ' ', '-', ','}) String title) {
        Headline headline = Headline.of(title, 40);
        assertThat(headline.cut()).hasSizeLessThanOrEqualTo(40);
        assertThat((headline.head() + headline.rest()).replaceAll("\\W", "")).isEqualTo(title.replaceAll("\\W", ""));
    }

    @Test
    void ofKindAttentionOnlyWhomItIsForStays() {
        FormatterFixture formatter = new FormatterFixture();
        assertThat(formatter
                        .post("Tessary talk", "<p>Kind Attn. ECE students of 2026:</p><p>Come early.</p>")
                        .text())
                .contains("For: ECE students of 2026\n")
                .doesNotContain("Kind");
        assertThat(formatter
                        .post(
                                "Norvale talk",
                                "<p>Kind attention to the aspirants of Norvale talk:</p><p>Come early.</p>")
                        .text())
                .containsOnlyOnce("Norvale")
                .doesNotContain("For:");
    }
}
