package org.crier.telegram.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SplitterTest {
    private static final Splitter.Limits SMALL = new Splitter.Limits(20, 3, 200, 400);

    @Test
    void aParagraphIsABetterPlaceThanALaterWord() {
        assertThat(Splitter.split("First paragraph\n\nA b c d e f", SMALL))
                .containsExactly("First paragraph", "A b c d e f");
    }

    @Test
    void openTagsAreClosedAndOpenedAgain() {
        assertThat(Splitter.split("<a href=\"https://example.org\"><b>seventeen letters and more</b></a>", SMALL))
                .containsExactly(
                        "<a href=\"https://example.org\"><b>seventeen letters</b></a>",
                        "<a href=\"https://example.org\"><b>and more</b></a>");
    }

    @Test
    void markupIsNotCountedAndAReferenceIsOneCharacter() {
        assertThat(Splitter.fits("<b>" + "&amp;".repeat(20) + "</b>", SMALL)).isTrue();
        assertThat(Splitter.fits("&amp;".repeat(21), SMALL)).isFalse();
    }

    @Test
    void aJoinedEmojiStaysWhole() {
        assertThat(Splitter.split("👩‍👩‍👧".repeat(3), SMALL)).containsExactly("👩‍👩‍👧".repeat(2), "👩‍👩‍👧");
    }

    @Test
    void blankTextMakesNoMessage() {
        assertThat(Splitter.split("<b> </b>\n")).isEmpty();
    }
}
