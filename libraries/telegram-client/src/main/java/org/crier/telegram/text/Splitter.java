package org.crier.telegram.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts Telegram HTML into messages that Telegram takes. It prefers to cut after a paragraph, then a line, a sentence
 * or a word; tags that are open at the cut are closed there and opened again in the next part.
 */
public final class Splitter {
    /** What one message can hold: visible UTF-16 units, entities, characters of opening tags, and UTF-8 bytes. */
    public record Limits(int text, int entities, int tagCharacters, int bytes) {
        public static final Limits MESSAGE = new Limits(4000, 95, 9000, 30_000);

        /** This share of every limit. */
        public Limits scaled(double share) {
            return new Limits((int) (text * share), (int) (entities * share), (int) (tagCharacters * share), (int)
                    (bytes * share));
        }
    }

    /** A tag, a character reference, or one character as the reader counts them. */
    private static final Pattern TOKEN = Pattern.compile(
            Html.TAG.pattern() + "|&#?\\w{1,10};|[^<&\\r\\n\\x{80}-\\x{10FFFF}](?![^\\x00-\\x7F])|[<&\\r\\n]|\\X");

    private static final int LONGEST_CLUSTER = 32;

    private record Cut(int position, int quality, List<String> open) {}

    private Splitter() {}

    public static List<String> split(String html) {
        return split(html, Limits.MESSAGE);
    }

    public static List<String> split(String html, Limits limits) {
        List<String> parts = new ArrayList<>();
        Cut from = new Cut(0, 0, List.of());
        while (from.position() < html.length()) {
            Cut to = nextCut(html, from, limits);
            String part = String.join("", from.open())
                    + html.substring(from.position(), to.position()).strip()
                    + closers(to.open());
            if (!Html.visible(part).isBlank()) {
                parts.add(part);
            }
            from = to;
        }
        return parts;
    }

    public static boolean fits(String html, Limits limits) {
        return nextCut(html, new Cut(0, 0, List.of()), limits).position() == html.length();
    }

    private static Cut nextCut(String html, Cut from, Limits limits) {
        List<String> open = from.open();
        int text = 0;
        int entities = open.size();
        int tagCharacters = String.join("", open).length();
        int bytes = tagCharacters;
        Cut best = new Cut(from.position(), 0, open);
        Matcher tokens = TOKEN.matcher(html);
        for (int at = from.position();
                at < html.length() && tokens.region(at, html.length()).lookingAt(); ) {
            String token = bounded(tokens.group());
            boolean tag = token.length() > 2 && token.startsWith("<");
            boolean closing = tag && token.startsWith("</");
            bytes += token.getBytes(UTF_8).length;
            if (closing) {
                open = open.subList(0, Math.max(0, open.size() - 1));
            } else if (tag) {
                open = Stream.concat(open.stream(), Stream.of(token)).toList();
                entities++;
                tagCharacters += token.length();
            } else {
                text += token.length() > 1 && token.startsWith("&")
                        ? Html.visible(token).length()
                        : token.length();
            }
            double used = Math.max(
                    Math.max((double) text / limits.text(), (double) entities / limits.entities()),
                    Math.max((double) tagCharacters / limits.tagCharacters(), (double) bytes / limits.bytes()));
            if (used > 1 && !closing && best.position() > from.position()) {
                return best;
            }
            at += token.length();
            // A good place is worth giving up as much as half of the message for.
            int quality = used < 0.5 ? 0 : quality(html, at);
            if ((!tag || closing) && quality >= best.quality()) {
                best = new Cut(at, quality, open);
            }
        }
        return new Cut(html.length(), 0, open);
    }

    /** A pile of combining marks, or a cluster that would swallow markup, is taken one code point at a time. */
    private static String bounded(String token) {
        boolean markup = token.startsWith("<") || token.startsWith("&");
        boolean odd = token.length() > LONGEST_CLUSTER || token.contains("<") || token.contains("&");
        return !markup && odd ? token.substring(0, token.offsetByCodePoints(0, 1)) : token;
    }

    private static int quality(String html, int end) {
        if (html.startsWith("\n\n", end - 2)) {
            return 4;
        }
        return switch (html.charAt(end - 1)) {
            case '\n' -> 3;
            case ' ' -> end > 1 && ".!?।".indexOf(html.charAt(end - 2)) >= 0 ? 2 : 1;
            default -> 0;
        };
    }

    private static String closers(List<String> open) {
        StringBuilder closers = new StringBuilder();
        for (String tag : open) {
            closers.insert(0, "</" + tag.substring(1).split("[\\s>]", 2)[0] + ">");
        }
        return closers.toString();
    }
}
