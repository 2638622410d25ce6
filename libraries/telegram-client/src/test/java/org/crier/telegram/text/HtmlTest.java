package org.crier.telegram.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HtmlTest {
    @Property(seed = "21", tries = 500)
    void anyTextStaysText(@ForAll("texts") String text) {
        assertThat(Html.visible(Html.bold(text))).isEqualTo(text);
    }

    @Property(seed = "22", tries = 500)
    void shorteningKeepsWholeCharacters(@ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 12) int length) {
        String shortened = Html.shorten(text, length);
        assertThat(shortened).hasSizeLessThanOrEqualTo(length);
        assertThat(UTF_8.newEncoder().canEncode(shortened)).isTrue();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("<", ">", "&", "\"", "&amp;", "&lt", "<b>", "a", " ", "\n", "😀", "$1", "\\")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Test
    void plainTextKeepsTheAddressesOfLinks() {
        String html = Html.link("Apply & go", "https://example.org/?a=$1&b") + " "
                + Html.link("https://example.org", "https://example.org");
        assertThat(Html.plain(html)).isEqualTo("Apply & go (https://example.org/?a=$1&b) https://example.org");
    }

    @Test
    void theFallbackForBrokenMarkupLosesNoWords() {
        assertThat(Html.plain("<b>Needs CGPA < 9 and > 7,<br>ask <desk@example.org> at https://example.org/?a&copy=1"))
                .contains("CGPA < 9 and > 7", "<desk@example.org>", "?a&copy=1")
                .doesNotContain("<b>", "<br>");
    }
}
