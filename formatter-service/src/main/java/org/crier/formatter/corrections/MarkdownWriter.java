package org.crier.formatter.corrections;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.kit.text.TextSpan;

/** Writes a notice's text as the Markdown that an admin edits. A table's cells are parted by tabs, as pasted ones are. */
public final class MarkdownWriter {
    private static final Pattern MARKDOWN_SIGN = Pattern.compile("[\\\\`*_\\[\\]<>#]|&(?=#?\\w+;)");

    private MarkdownWriter() {}

    public static String of(List<NoticeLine> lines) {
        return lines.stream()
                .map(line -> (line.gap() ? "\n" : "") + of(line))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private static String of(NoticeLine line) {
        if (line.cells().size() > 1 && line.links().isEmpty()) {
            return line.cells().stream().map(RichText::plain).collect(Collectors.joining("\t"));
        }
        String marker = line.marker().isEmpty()
                ? ""
                : "    ".repeat(Math.max(0, line.depth() - 1))
                        + (line.marker().matches("\\d+\\.") ? line.marker() : "-") + " ";
        return marker
                + line.cells().stream()
                        .map(cell ->
                                cell.spans().stream().map(MarkdownWriter::of).collect(Collectors.joining()))
                        .collect(Collectors.joining(" · "));
    }

    private static String of(TextSpan span) {
        String core = span.text().strip();
        if (core.isEmpty() || core.equals(span.href())) {
            return span.text();
        }
        String mark = (span.tags().contains("b") ? "**" : "")
                + (span.tags().contains("i") ? "*" : "")
                + (span.tags().contains("s") ? "~~" : "");
        String words = MARKDOWN_SIGN.matcher(core).replaceAll("\\\\$0");
        return span.text()
                .replace(
                        core,
                        mark
                                + (span.href() == null ? words : "[" + words + "](<" + span.href() + ">)")
                                + new StringBuilder(mark).reverse());
    }
}
