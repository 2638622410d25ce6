package org.crier.sandbox.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    @Test
    void offsetsCountUtf16AndOnlyFourNamesDecode() {
        assertThat(RichText.read(
                        "😀<B>a&lt;<a href='https://example.org/?a&amp;b'>&#x41;</a></b>&nbsp;<a href=\"mailto:a\">b</a>",
                        "HTML"))
                .isEqualTo(new RichText(
                        "😀a<A&nbsp;b",
                        List.of(
                                new Entity("bold", 2, 3, null),
                                new Entity("text_link", 4, 1, "https://example.org/?a&b"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a<br>b",
                "1 < 2",
                "<b>open",
                "<b><i>x</b></i>",
                "x</b>",
                "<a href=https://example.org>x</a>",
                "<span>x</span>",
                "<b"
            })
    void refusesWhatTelegramRefuses(String html) {
        assertThatThrownBy(() -> RichText.read(html, "HTML"))
                .hasMessageStartingWith("Bad Request: can't parse entities");
    }

    @Test
    void entitiesHaveTheirLimits() {
        assertThat(RichText.read("<b>x</b> ".repeat(120), "HTML").entities()).hasSize(100);
        assertThatThrownBy(() -> RichText.read(
                        Html.link("x", "https://example.org/" + "a".repeat(500)).repeat(20), "HTML"))
                .hasMessageContaining("ENTITIES_TOO_LONG");
    }

    @Property(seed = "31", tries = 150)
    void theSplitterMakesOnlyAcceptablePartsAndLosesNothing(
            @ForAll("markup") String html, @ForAll @IntRange(min = 40, max = 400) int length) {
        List<RichText> parts = Splitter.split(html, new Splitter.Limits(length, 10, 9000, 30_000)).stream()
                .map(part -> RichText.read(part, "HTML"))
                .toList();
        assertThat(parts).allSatisfy(part -> {
            assertThat(part.text()).isNotBlank().hasSizeLessThanOrEqualTo(length);
            assertThat(part.entities()).hasSizeLessThanOrEqualTo(10);
        });
        assertThat(parts.stream()
                        .map(RichText::text)
                        .collect(Collectors.joining())
                        .replaceAll("\\s", ""))
                .isEqualTo(Html.visible(html).replaceAll("\\s", ""));
    }

    @Provide
    Arbitrary<String> markup() {
        Arbitrary<String> words = Arbitraries.of(
                        "word ",
                        "End. ",
                        "\n",
                        "\n\n",
                        "<&>\"",
                        "😀",
                        "👩‍👩‍👧",
                        "क्षि",
                        "\u0301",
                        "\u0600",
                        "x".repeat(90),
                        "e" + "\u0301".repeat(50))
                .map(Html::escape);
        return Arbitraries.recursive(
                () -> words,
                inner -> Combinators.combine(
                                inner.list().ofMaxSize(6),
                                Arbitraries.of(
                                        "%s",
                                        "%s",
                                        "<b>%s</b>",
                                        "<blockquote expandable>%s</blockquote>",
                                        "<a href=\"https://example.org/?a&amp;b\">%s</a>"))
                        .as((pieces, around) -> around.replace("%s", String.join("", pieces))),
                3);
    }
}
