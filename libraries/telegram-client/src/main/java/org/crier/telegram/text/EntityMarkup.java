package org.crier.telegram.text;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a received text and its entities as Telegram HTML. A mention that would open an account becomes plain text. */
public final class EntityMarkup {
    private static final Map<String, String> TAGS = Map.of(
            "bold",
            "b",
            "italic",
            "i",
            "underline",
            "u",
            "strikethrough",
            "s",
            "spoiler",
            "tg-spoiler",
            "code",
            "code",
            "pre",
            "pre",
            "blockquote",
            "blockquote",
            "expandable_blockquote",
            "blockquote",
            "text_link",
            "a");
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://");

    private EntityMarkup() {}

    public static String html(String text, List<Entity> entities) {
        Deque<Entity> waiting = entities.stream()
                .filter(entity -> TAGS.containsKey(Objects.toString(entity.type(), "")) && entity.length() > 0)
                .filter(entity -> !entity.type().equals("text_link")
                        || WEB_ADDRESS
                                .matcher(Objects.toString(entity.url(), ""))
                                .lookingAt())
                .sorted(Comparator.comparingInt(Entity::offset).thenComparingInt(entity -> -entity.length()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        return stretch(text, 0, text.length(), waiting);
    }

    /** Entities nest; one that would reach past the one around it ends with that. */
    private static String stretch(String text, int from, int until, Deque<Entity> waiting) {
        StringBuilder html = new StringBuilder();
        int written = from;
        while (!waiting.isEmpty() && waiting.getFirst().offset() < until) {
            Entity entity = waiting.removeFirst();
            int start = Math.max(written, entity.offset());
            int end = Math.max(start, Math.min(until, entity.offset() + entity.length()));
            String tag = TAGS.getOrDefault(entity.type(), "");
            html.append(Html.escape(text.substring(written, start)))
                    .append(
                            tag.equals("a")
                                    ? "<a href=\"" + Html.escape(Objects.toString(entity.url(), "")) + "\">"
                                    : "<" + tag + ">")
                    .append(stretch(text, start, end, waiting))
                    .append("</" + tag + ">");
            written = end;
        }
        return html.append(Html.escape(text.substring(written, until))).toString();
    }
}
