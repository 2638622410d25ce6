package org.crier.kit.text;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** A stretch of text in one style. The tags are Telegram's. */
public record TextSpan(
        String text, List<String> tags, @Nullable String href) {
    public static final TextSpan UNSTYLED = new TextSpan("", List.of(), null);

    public TextSpan saying(String other) {
        return new TextSpan(other, tags, href);
    }

    public TextSpan tagged(String tag) {
        return new TextSpan(
                text,
                Stream.concat(tags.stream(), Stream.of(tag)).distinct().sorted().toList(),
                href);
    }

    public TextSpan linked(@Nullable String address) {
        return new TextSpan(text, tags, address);
    }

    boolean styledLike(TextSpan other) {
        return tags.equals(other.tags) && Objects.equals(href, other.href);
    }

    String html() {
        String core = text.strip();
        if (core.isEmpty()) {
            return text;
        }
        String html = href == null ? Html.escape(core) : Html.link(core, href);
        // Telegram allows nothing inside or around code.
        List<String> used = tags.contains("code") ? (href == null ? List.of("code") : List.of()) : tags;
        for (String tag : used) {
            html = "<" + tag + ">" + html + "</" + tag + ">";
        }
        int start = text.indexOf(core);
        return text.substring(0, start) + html + text.substring(start + core.length());
    }
}
