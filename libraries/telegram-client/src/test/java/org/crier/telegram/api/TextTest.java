package org.crier.telegram.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.model.message.Button;
import org.crier.telegram.text.Splitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextTest {
    private static final List<List<Button>> BUTTONS = List.of(List.of(Button.action("More", "full", 1)));

    @Test
    void theFirstPartRepliesAndTheLastHasTheButtons() {
        List<Text> parts = new Text("a < b ".repeat(1500), false, BUTTONS, 7L).split(Splitter.Limits.MESSAGE);
        assertThat(parts).extracting(Text::replyTo).containsExactly(7L, null, null);
        assertThat(parts).extracting(Text::buttons).containsExactly(List.of(), List.of(), BUTTONS);
        assertThat(parts.get(0).body()).startsWith("a < b a");
    }

    @Test
    void eachRefusalHasItsMending() {
        Text text = Text.html("<b>Hello", BUTTONS);
        assertThat(text.mended(Failure.Kind.BAD_MARKUP)).containsExactly(new Text("Hello", false, BUTTONS, null));
        assertThat(text.mended(Failure.Kind.BAD_BUTTON)).containsExactly(Text.html("<b>Hello", List.of()));
        assertThat(Text.html("word ".repeat(700), BUTTONS).mended(Failure.Kind.TOO_LONG))
                .hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(Failure.Kind.class)
    void aRefusedMessageIsNeverOfferedUnchanged(Failure.Kind refusal) {
        assertThat(new Text("Hello", false, List.of(), null).mended(refusal)).isEmpty();
    }
}
