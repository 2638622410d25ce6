package org.crier.dispatcher.telegram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crier.model.message.Button;
import org.crier.model.message.Copy;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Series;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jspecify.annotations.Nullable;

/** One call to Telegram that sends a piece of what somebody wrote. */
sealed interface SeriesMessage {
    record Copied(Copy copy) implements SeriesMessage {}

    record Files(List<Series.File> files, List<List<Button>> buttons) implements SeriesMessage {}

    record Words(Text text) implements SeriesMessage {}

    /**
     * All that comes before a message's own text.
     *
     * @param heading this recipient's, in Telegram HTML
     * @param buttons for the last of them; empty where a text follows
     */
    static List<SeriesMessage> of(FormattedNotice message, @Nullable String heading, List<List<Button>> buttons) {
        List<SeriesMessage> messages = new ArrayList<>();
        message.copies().forEach(copy -> messages.add(new Copied(copy)));
        Series series = message.series();
        List<Series.Part> parts = series == null ? List.of() : series.parts();
        for (int index = 0; index < parts.size(); index++) {
            messages.addAll(of(parts.get(index), heading, index == parts.size() - 1 ? buttons : List.of()));
        }
        return messages;
    }

    private static List<SeriesMessage> of(Series.Part part, @Nullable String heading, List<List<Button>> buttons) {
        if (part.files().isEmpty()) {
            return Text.html(headed(heading, part.text()), buttons).split(Splitter.Limits.MESSAGE).stream()
                    .<SeriesMessage>map(Words::new)
                    .toList();
        }
        // An album shows a caption below it only while a single item has one.
        List<Series.File> files = new ArrayList<>(part.files());
        int captioned = IntStream.range(0, files.size())
                .filter(index -> !files.get(index).caption().isEmpty())
                .findFirst()
                .orElse(0);
        String caption = headed(heading, files.get(captioned).caption());
        if (heading != null && Html.visible(caption).length() > BotApi.LONGEST_CAPTION) {
            return List.of(new Words(Text.html(heading, List.of())), new Files(files, buttons));
        }
        files.set(captioned, files.get(captioned).captioned(caption));
        return List.of(new Files(files, buttons));
    }

    private static String headed(@Nullable String heading, String html) {
        return heading == null ? html : html.isEmpty() ? heading : heading + "\n\n" + html;
    }
}
