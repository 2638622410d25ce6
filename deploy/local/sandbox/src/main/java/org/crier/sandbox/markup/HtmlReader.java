package org.crier.sandbox.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.sandbox.wire.Refusal;

/** Telegram's {@code parse_mode=HTML}, which forgives almost nothing. */
final class HtmlReader {
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("b", "bold"),
            Map.entry("strong", "bold"),
            Map.entry("i", "italic"),
            Map.entry("em", "italic"),
            Map.entry("u", "underline"),
            Map.entry("ins", "underline"),
            Map.entry("s", "strikethrough"),
            Map.entry("strike", "strikethrough"),
            Map.entry("del", "strikethrough"),
            Map.entry("a", "text_link"),
            Map.entry("code", "code"),
            Map.entry("pre", "pre"),
            Map.entry("blockquote", "blockquote"),
            Map.entry("tg-spoiler", "spoiler"),
            Map.entry("span", "spoiler"),
            Map.entry("tg-emoji", "custom_emoji"),
            Map.entry("tg-time", "date_time"));
    private static final Map<String, String> NAMED = Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"");
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:(lt|gt|amp|quot)|#(\\d{1,7})|#[xX](\\p{XDigit}{1,6}));");
    private static final Pattern NAME = Pattern.compile("</?([^\\s>]*)");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s+([\\w-]+)(?:\\s*=\\s*(\"[^\"]*\"|'[^']*'|[a-zA-Z0-9.-]+))?");
    private static final Pattern TAG_END = Pattern.compile("\\s*>");
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)tg://\\S+|(https?://)?[^\\s/:?#]+\\.[^\\s/:?#.]+(:\\d+)?([/?#].*)?");

    private record Open(String tag, int offset, String href) {}

    private final String source;
    private final StringBuilder text = new StringBuilder();
    private final List<Entity> entities = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private int at;

    HtmlReader(String source) {
        this.source = source;
    }

    RichText read() {
        while (at < source.length()) {
            int tag = source.indexOf('<', at);
            text.append(decoded(source.substring(at, tag < 0 ? source.length() : tag)));
            if (tag < 0) {
                break;
            }
            at = tag;
            String name = take(NAME).orElseThrow().group(1).toLowerCase(Locale.ROOT);
            if (source.startsWith("</", tag)) {
                endTag(name);
            } else {
                startTag(name);
            }
        }
        if (!open.isEmpty()) {
            throw unreadable("Can't find end tag corresponding to start tag \""
                    + open.getFirst().tag() + "\"");
        }
        return new RichText(text.toString(), entities);
    }

    private void startTag(String name) {
        if (!TYPES.containsKey(name)) {
            throw unreadable("Unsupported start tag \"" + name + "\"");
        }
        Map<String, String> attributes = new HashMap<>();
        for (Optional<MatchResult> next = take(ATTRIBUTE); next.isPresent(); next = take(ATTRIBUTE)) {
            String value = Objects.requireNonNullElse(next.get().group(2), "");
            boolean quoted = value.startsWith("\"") || value.startsWith("'");
            attributes.put(next.get().group(1), decoded(quoted ? value.substring(1, value.length() - 1) : value));
        }
        if (take(TAG_END).isEmpty()) {
            throw unreadable("Unclosed start tag \"" + name + "\"");
        }
        if (name.equals("span") && !"tg-spoiler".equals(attributes.get("class"))) {
            throw unreadable("Tag \"span\" must have class \"tg-spoiler\"");
        }
        open.push(new Open(name, text.length(), attributes.getOrDefault("href", "")));
    }

    private void endTag(String name) {
        if (take(TAG_END).isEmpty()) {
            throw unreadable("Unclosed end tag");
        }
        Open start = open.poll();
        if (start == null || !(name.isEmpty() || name.equals(start.tag()))) {
            throw unreadable("Unmatched end tag \"" + name + "\"");
        }
        boolean link = start.tag().equals("a");
        if (text.length() > start.offset()
                && (!link || ADDRESS.matcher(start.href()).matches())) {
            entities.add(new Entity(
                    Objects.requireNonNull(TYPES.get(start.tag())),
                    start.offset(),
                    text.length() - start.offset(),
                    link ? start.href() : null));
        }
    }

    private Optional<MatchResult> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private static String decoded(String text) {
        return REFERENCE.matcher(text).replaceAll(reference -> Matcher.quoteReplacement(character(reference)));
    }

    private static String character(MatchResult reference) {
        if (reference.group(1) != null) {
            return Objects.requireNonNull(NAMED.get(reference.group(1)));
        }
        int code = reference.group(2) != null
                ? Integer.parseInt(reference.group(2))
                : Integer.parseInt(reference.group(3), 16);
        return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
    }

    private Refusal unreadable(String detail) {
        return Refusal.badRequest("can't parse entities: " + detail + " at byte offset "
                + source.substring(0, at).getBytes(UTF_8).length);
    }
}
