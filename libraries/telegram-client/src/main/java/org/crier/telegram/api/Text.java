package org.crier.telegram.api;

import java.util.List;
import java.util.stream.IntStream;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jspecify.annotations.Nullable;

/**
 * One text message.
 *
 * @param html false for plain text
 * @param replyTo it is sent even if that message is gone
 */
public record Text(
        String body,
        boolean html,
        List<List<Button>> buttons,
        @Nullable Long replyTo) {
    public static Text html(String html, List<List<Button>> buttons) {
        return new Text(html, true, buttons, null);
    }

    /** As many messages as this markup needs: the first is the reply, and the last has the buttons. */
    public List<Text> split(Splitter.Limits limits) {
        List<String> parts = Splitter.split(html ? body : Html.escape(body), limits);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Text(
                        html ? parts.get(i) : Html.visible(parts.get(i)),
                        html,
                        i == parts.size() - 1 ? buttons : List.of(),
                        i == 0 ? replyTo : null))
                .toList();
    }

    /** What to send in its place after Telegram refused it; empty where no change would help. */
    public List<Text> mended(Failure.Kind refusal) {
        List<Text> mended = switch (refusal) {
            case BAD_MARKUP ->
                html ? new Text(Html.plain(body), false, buttons, replyTo).split(Splitter.Limits.MESSAGE) : List.of();
            case TOO_LONG -> halved();
            case BAD_BUTTON -> List.of(new Text(body, html, List.of(), replyTo));
            default -> List.of();
        };
        return mended.equals(List.of(this)) ? List.of() : mended;
    }

    private List<Text> halved() {
        int length = html ? Html.visible(body).length() : body.length();
        return length < 200
                ? List.of()
                : split(Splitter.Limits.MESSAGE.scaled(Math.min(0.5, length * 0.6 / Splitter.Limits.MESSAGE.text())));
    }
}
