package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;

/**
 * A line of a mail, a whole table, or the place of a picture.
 *
 * @param text what the reader sees, without the marks of quotation; empty for the gap between paragraphs
 * @param html for a picture, its Content-ID
 * @param depth how many times it is quoted
 */
record MailLine(String text, String html, Kind kind, int depth) {
    static final MailLine GAP = plain("");
    private static final Pattern MARKS = Pattern.compile("(?:>(?: |$|(?=>))){1,20}");

    enum Kind {
        /** Of plain text, where each level of quotation is a sign that the writer may have meant as a sign. */
        TYPED,
        /** Of markup that begins with such signs, which its HTML still has. */
        SIGNED,
        MARKUP,
        TABLE,
        PICTURE,
        /** Opens a mail that is attached to this one. */
        ATTACHED_MAIL
    }

    static MailLine plain(String text) {
        return new MailLine(text.strip(), Html.escape(text.strip()), Kind.MARKUP, 0);
    }

    static MailLine typed(String line) {
        Matcher marks = MARKS.matcher(line);
        int end = marks.lookingAt() ? marks.end() : 0;
        String text = line.substring(end).strip();
        return new MailLine(
                text,
                Html.escape(text),
                Kind.TYPED,
                line.substring(0, end).replace(" ", "").length());
    }

    /** Some mail programs quote in HTML just as in plain text. */
    static MailLine markup(String text, String html, int depth) {
        MailLine typed = typed(text);
        return new MailLine(typed.text, html, typed.depth > 0 ? Kind.SIGNED : Kind.MARKUP, depth + typed.depth);
    }

    boolean table() {
        return kind == Kind.TABLE;
    }

    boolean gap() {
        return !table() && text.isEmpty();
    }

    /** As its writer meant it, whose own lines are quoted this many times. */
    MailLine within(int level) {
        if (kind == Kind.SIGNED) {
            String own = html;
            for (int signs = typed(shown(html)).depth; signs > Math.max(depth - level, 0); signs--) {
                own = own.replaceFirst("&gt; *", "").strip();
            }
            return new MailLine(shown(own), own, Kind.MARKUP, depth);
        }
        return kind == Kind.TYPED && depth > level && !gap() ? plain("> ".repeat(depth - level) + text) : this;
    }

    private static String shown(String html) {
        return Html.visible(html).replaceAll(" +", " ").strip();
    }

    static String html(List<MailLine> lines) {
        StringBuilder html = new StringBuilder();
        List<String> paragraph = new ArrayList<>();
        for (MailLine line : Stream.concat(lines.stream(), Stream.of(GAP)).toList()) {
            if (!line.text.isEmpty()) {
                paragraph.add(line.html);
                continue;
            }
            if (!paragraph.isEmpty()) {
                html.append("<p>").append(String.join("<br>", paragraph)).append("</p>");
                paragraph.clear();
            }
            html.append(line.table() ? line.html : "");
        }
        return html.toString();
    }
}
