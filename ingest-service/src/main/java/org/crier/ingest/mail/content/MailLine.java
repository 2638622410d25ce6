package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;

/**
 * A line of a mail, or a whole table.
 *
 * @param text what the reader sees; empty for the gap between paragraphs
 */
record MailLine(String text, String html, boolean table) {
    static final MailLine GAP = plain("");

    static MailLine plain(String text) {
        return new MailLine(text.strip(), Html.escape(text.strip()), false);
    }

    static MailLine table(String html) {
        return new MailLine("", html, true);
    }

    boolean gap() {
        return !table && text.isEmpty();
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
            html.append(line.table ? line.html : "");
        }
        return html.toString();
    }
}
