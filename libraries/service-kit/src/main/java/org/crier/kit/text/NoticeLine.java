package org.crier.kit.text;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line of a notice, or a row of a table.
 *
 * @param depth how many lists it is inside
 * @param marker the bullet or number of the list item that it begins, else empty
 * @param table the number of the table whose row it is, else 0
 * @param gap an empty line goes before it
 */
public record NoticeLine(int depth, String marker, List<RichText> cells, int table, boolean gap) {
    private static final String BETWEEN_CELLS = " · ";
    private static final int DEEPEST_INDENT = 4;

    public static NoticeLine of(String plain) {
        return new NoticeLine(0, "", List.of(RichText.of(plain)), 0, false);
    }

    /** The lines as Telegram HTML. */
    public static String html(List<NoticeLine> lines) {
        return lines.stream()
                .map(line -> (line.gap ? "\n" : "") + line.html())
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private String html() {
        String indent = "   ".repeat(Math.min(DEEPEST_INDENT, Math.max(0, marker.isEmpty() ? depth : depth - 1)));
        return indent + (marker.isEmpty() ? "" : marker + " ") + joined(RichText::html);
    }

    public static String text(List<NoticeLine> lines) {
        return lines.stream().map(NoticeLine::text).collect(Collectors.joining("\n"));
    }

    public String text() {
        return joined(RichText::plain);
    }

    public List<TextSpan> links() {
        return cells.stream()
                .flatMap(cell -> cell.spans().stream())
                .filter(span -> span.href() != null && !span.tags().contains("s"))
                .toList();
    }

    public NoticeLine replace(Pattern pattern, String replacement) {
        return new NoticeLine(
                depth,
                marker,
                cells.stream().map(cell -> cell.replace(pattern, replacement)).toList(),
                table,
                gap);
    }

    private String joined(Function<RichText, String> form) {
        return cells.stream().map(form).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(BETWEEN_CELLS));
    }
}
