package org.crier.dispatcher.telegram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Series;
import org.crier.telegram.api.Text;
import org.junit.jupiter.api.Test;

class SeriesMessageTest {
    private static final String HEADING = "<b>Ms Okafor</b> · about Ada";
    private static final List<List<Button>> BUTTONS = List.of(List.of(Button.action("Got it", "answer", "1")));

    @Test
    void theHeadingJoinsEachPartAndTheLastHasTheButtons() {
        assertThat(messages(
                        new Series.Part("", List.of(photo(""), photo("Sports day"))),
                        new Series.Part("Bring a hat", List.of())))
                .containsExactly(
                        new SeriesMessage.Files(List.of(photo(""), photo(HEADING + "\n\nSports day")), List.of()),
                        new SeriesMessage.Words(Text.html(HEADING + "\n\nBring a hat", BUTTONS)));
    }

    @Test
    void aFullCaptionStaysWholeBelowAHeadingOfItsOwn() {
        List<Series.File> full = List.of(photo("a".repeat(1020)));

        assertThat(messages(new Series.Part("", full)))
                .containsExactly(
                        new SeriesMessage.Words(Text.html(HEADING, List.of())), new SeriesMessage.Files(full, BUTTONS));
    }

    private static Series.File photo(String caption) {
        return new Series.File(Series.Kind.PHOTO, "file", caption);
    }

    private static List<SeriesMessage> messages(Series.Part... parts) {
        return SeriesMessage.of(
                FormattedNotice.passingOn(
                        "id", Audience.person(1), List.of(), new Series(List.of(parts), List.of(), false), ""),
                HEADING,
                BUTTONS);
    }
}
