package org.crier.sandbox.chats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.sandbox.wire.Refusal;
import org.jspecify.annotations.Nullable;

/** An inline button. */
public record Key(
        String text, @Nullable String data, @Nullable String url) {
    private static final Pattern PUBLIC_ADDRESS =
            Pattern.compile("(?i)tg://\\S+|https?://[^\\s/:?#]+\\.[^\\s/:?#.]+(:\\d+)?([/?#]\\S*)?");

    /** The rows of a {@code reply_markup}. */
    public static List<List<Key>> rows(JsonNode markup) {
        List<List<Key>> rows = markup.path("inline_keyboard")
                .valueStream()
                .map(row -> row.valueStream().map(Key::read).toList())
                .toList();
        Refusal.unless(
                rows.stream().allMatch(row -> row.size() <= 8)
                        && rows.stream().mapToInt(List::size).sum() <= 100,
                "reply markup is too long");
        return rows;
    }

    private static Key read(JsonNode button) {
        String text = button.path("text").asText("");
        String data = button.path("callback_data").textValue();
        String url = button.path("url").textValue();
        Refusal.unless(!text.isEmpty(), "can't parse inline keyboard button: Field \"text\" must be non-empty");
        Refusal.unless(
                data != null || url != null,
                "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard");
        Refusal.unless(data == null || (!data.isEmpty() && data.getBytes(UTF_8).length <= 64), "BUTTON_DATA_INVALID");
        Refusal.unless(
                url == null || PUBLIC_ADDRESS.matcher(url).matches(),
                "inline keyboard button URL '" + url + "' is invalid: Wrong HTTP URL");
        return new Key(text, data, url);
    }
}
