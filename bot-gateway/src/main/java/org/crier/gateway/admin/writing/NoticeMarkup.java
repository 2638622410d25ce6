package org.crier.gateway.admin.writing;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.crier.telegram.text.Html;

/** What a clerk types, as HTML: Markdown in which a line break is one, and cells pasted from a spreadsheet are a table. */
public final class NoticeMarkup {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create());

    /** Without code, quotations and raw HTML, so that an indented line and "> 7.0" stay as they are typed. */
    private static final Parser MARKDOWN = Parser.builder()
            .extensions(EXTENSIONS)
            .enabledBlockTypes(Set.of(Heading.class, ListBlock.class))
            .build();

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .softbreak("<br>")
            .build();

    /** A spreadsheet quotes a cell that has a line break. */
    private static final Pattern BROKEN_CELL =
            Pattern.compile("(?m)(?<=^|\\t)\"([^\"\\t\\n]*+\\n[^\"\\t]*+)\"(?=\\t|$)");

    private NoticeMarkup() {}

    public static String html(String typed) {
        String text = typed.replaceAll("\\r\\n?", "\n");
        List<String> lines = (text.contains("\t")
                        ? BROKEN_CELL
                                .matcher(text)
                                .replaceAll(cell ->
                                        Matcher.quoteReplacement(cell.group(1).replace('\n', ' ')))
                        : text)
                .lines()
                .toList();
        StringBuilder html = new StringBuilder();
        int prose = 0;
        for (int at = 0; at < lines.size(); ) {
            int end = at;
            while (end < lines.size() && lines.get(end).contains("\t")) {
                end++;
            }
            if (lines.subList(at, end).stream().anyMatch(line -> line.strip().contains("\t"))) {
                html.append(prose(lines.subList(prose, at))).append(table(lines.subList(at, end)));
                prose = end;
            }
            at = Math.max(end, at + 1);
        }
        return html.append(prose(lines.subList(prose, lines.size()))).toString();
    }

    private static String prose(List<String> lines) {
        return RENDERER.render(MARKDOWN.parse(String.join("\n", lines)));
    }

    private static String table(List<String> rows) {
        return rows.stream()
                .filter(row -> !row.isBlank())
                .map(row -> Stream.of(row.split("\t", -1))
                        .map(cell -> "<td>" + Html.escape(cell.strip()) + "</td>")
                        .collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining("", "<table>", "</table>"));
    }
}
