package org.crier.telegram.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Builds Telegram HTML. Every argument is plain text and stays text. */
public final class Html {
    /** Not every pair of angle brackets: markup that Telegram refuses often has {@code a < b} or a mail address in it. */
    static final Pattern TAG = Pattern.compile("</?[a-zA-Z][a-zA-Z0-9-]*(?:\\s[^<>]*|/)?>");

    private static final Pattern LINK = Pattern.compile("<a href=\"([^\"]*)\">(.*?)</a>", Pattern.DOTALL);

    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String bold(String text) {
        return "<b>" + escape(text) + "</b>";
    }

    public static String italic(String text) {
        return "<i>" + escape(text) + "</i>";
    }

    public static String code(String text) {
        return "<code>" + escape(text) + "</code>";
    }

    public static String link(String text, String url) {
        return "<a href=\"" + escape(url) + "\">" + escape(text) + "</a>";
    }

    /** What the reader sees of this markup. */
    public static String visible(String html) {
        return Parser.unescapeEntities(TAG.matcher(html).replaceAll(""), true);
    }

    /** The text without markup, each link's address written out after its words. */
    public static String plain(String html) {
        return visible(LINK.matcher(html)
                .replaceAll(link -> Matcher.quoteReplacement(
                        link.group(2).equals(link.group(1))
                                ? link.group(1)
                                : link.group(2) + " (" + link.group(1) + ")")));
    }

    /** Plain text of at most this length, with an ellipsis where it was cut. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = length > 1 && Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
        return text.substring(0, end).stripTrailing() + "…";
    }
}
