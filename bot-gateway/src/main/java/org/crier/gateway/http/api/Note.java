package org.crier.gateway.http.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code /api/notify}. Both texts are plain.
 *
 * @param channels empty for both
 */
public record Note(String message, @Nullable String title, List<String> channels) {
    private static final int LONGEST = 20_000;
    private static final int LONGEST_LABEL = 80;

    public Note {
        InvalidInput.unlessWithin(
                LONGEST, InvalidInput.required(message, "message"), "message is longer than 20,000 characters");
        InvalidInput.unlessWithin(RawNotice.MAX_TITLE_LENGTH, title, "title is longer than 1,000 characters");
        channels.forEach(Note::channel);
    }

    Set<Channel> wanted() {
        return channels.isEmpty()
                ? EnumSet.allOf(Channel.class)
                : EnumSet.copyOf(channels.stream().map(Note::channel).toList());
    }

    FormattedNotice toMessage(String id, Audience audience, Set<Channel> by) {
        String heading = Objects.toString(title, "").strip();
        String text = (heading.isEmpty() ? "" : Html.bold(heading) + "\n") + Html.escape(message);
        return FormattedNotice.of(id, audience, text)
                .titled(heading.isEmpty() ? Html.shorten(message.strip().split("\\R", 2)[0], LONGEST_LABEL) : heading)
                .on(by);
    }

    private static Channel channel(@Nullable String name) {
        return Stream.of(Channel.values())
                .filter(channel -> channel.wireName()
                        .equalsIgnoreCase(Objects.toString(name, "").replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("channels may hold only telegram and web_push"));
    }
}
