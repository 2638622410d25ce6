package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code formatted-notices}: something to send. The same id is only ever sent once.
 *
 * @param title plain text that names the message in reports, digests and push notifications
 * @param text Telegram HTML; past one message's length it is split
 * @param copies sent in order, before the text
 * @param buttons rows of buttons, under the text
 * @param channels empty for all
 * @param expiresAt it is not sent after this
 * @param series sent after the copies and before the text; without a text, its last part has the buttons
 */
public record FormattedNotice(
        String id,
        Audience audience,
        @Nullable String title,
        String text,
        List<Copy> copies,
        List<List<Button>> buttons,
        Set<Channel> channels,
        @Nullable About about,
        @Nullable Personal personal,
        @Nullable Revision revision,
        @Nullable Instant expiresAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Series series,
        @Nullable Poster poster) {
    public FormattedNotice {
        InvalidInput.unlessWithin(200, InvalidInput.required(id, "id"), "id is longer than 200 characters");
        InvalidInput.required(audience, "audience");
        copies.forEach(copy -> InvalidInput.required(copy, "each of copies"));
        channels.forEach(channel -> InvalidInput.required(channel, "each of channels"));
        for (List<Button> row : buttons) {
            InvalidInput.required(row, "each row of buttons")
                    .forEach(button -> InvalidInput.required(button, "each of buttons"));
        }
        text = Objects.requireNonNullElse(text, "");
        InvalidInput.unless(
                !text.isBlank()
                        || !copies.isEmpty()
                        || (series != null && !series.parts().isEmpty()),
                "text is required");
        InvalidInput.unlessWithin(200_000, text, "text is longer than 200,000 characters");
    }

    public FormattedNotice(
            String id,
            Audience audience,
            @Nullable String title,
            String text,
            List<Copy> copies,
            List<List<Button>> buttons,
            Set<Channel> channels,
            @Nullable About about,
            @Nullable Personal personal,
            @Nullable Revision revision,
            @Nullable Instant expiresAt) {
        this(id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, null, null);
    }

    /** On Telegram alone, since only there can files be sent by their ids. */
    public static FormattedNotice passingOn(
            String id, Audience audience, List<Copy> copies, Series series, String text) {
        return new FormattedNotice(
                id,
                audience,
                null,
                text,
                copies,
                List.of(),
                Set.of(Channel.TELEGRAM),
                null,
                null,
                null,
                null,
                series,
                null);
    }

    public static FormattedNotice of(String id, Audience audience, String text) {
        return new FormattedNotice(id, audience, null, text, List.of(), List.of(), Set.of(), null, null, null, null);
    }

    public static FormattedNotice copying(String id, Audience audience, List<Copy> copies, String text) {
        return new FormattedNotice(id, audience, null, text, copies, List.of(), Set.of(), null, null, null, null);
    }

    public FormattedNotice titled(String title) {
        return new FormattedNotice(
                id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, series,
                poster);
    }

    public FormattedNotice saying(String text) {
        return new FormattedNotice(
                id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, series,
                poster);
    }

    public FormattedNotice withButtons(List<List<Button>> buttons) {
        return new FormattedNotice(
                id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, series,
                poster);
    }

    public FormattedNotice on(Set<Channel> channels) {
        return new FormattedNotice(
                id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, series,
                poster);
    }

    public FormattedNotice expiring(Instant expiresAt) {
        return new FormattedNotice(
                id, audience, title, text, copies, buttons, channels, about, personal, revision, expiresAt, series,
                poster);
    }

    /** It holds somebody's own messages, which only Telegram can show. */
    public boolean passesOn() {
        return !copies.isEmpty() || series != null;
    }

    public boolean goesBy(Channel channel) {
        return channels.isEmpty() || channels.contains(channel);
    }

    public boolean goesBy(ChannelId channel) {
        return channels.isEmpty()
                || channel.constant().filter(channels::contains).isPresent();
    }

    /** The id that follows it through the logs: its notice's, where it has one. */
    public String traceId() {
        return about == null ? id : about.noticeId();
    }
}
