package org.crier.formatter.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.telegram.text.Html;

/** Turns a PDF's lines into paragraphs and tables. */
final class PdfLayout {
    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)page \\d{1,3}(?: ?(?:of|/) ?\\d{1,3})?|-? ?\\d{1,3} ?-?");
    private static final Pattern MARKER = Pattern.compile("[^\\p{L}\\d#]|\\(?(?:\\d{1,3}|\\p{L})[.)]");
    private static final Pattern OPENS_ITEM =
            Pattern.compile("(?:" + MARKER.pattern() + ") |\\p{Lu}[\\p{L} /&()-]{1,30}:");

    /** A line that ends this far across its page may have run out of room. */
    private static final double FULL_LINE = 0.7;

    private PdfLayout() {}

    static String html(List<PdfLine> all) {
        List<PdfLine> lines = IntStream.range(0, all.size())
                .filter(at -> !numbersPage(all, at))
                .mapToObj(all::get)
                .map(line -> isProse(line) ? line.inOneCell() : line)
                .toList();
        StringBuilder html = new StringBuilder();
        for (int start = 0; start < lines.size(); ) {
            boolean table = lines.get(start).cells().size() > 1;
            int end = start + 1;
            while (end < lines.size()
                    && (table
                            ? continuesTable(lines, start, end)
                            : continuesParagraph(lines.get(end - 1), lines.get(end)))) {
                end++;
            }
            List<PdfLine> block = lines.subList(start, end);
            html.append(
                    table
                            ? new PdfTable(block).html()
                            : "<p>"
                                    + Html.escape(
                                            block.stream().map(PdfLine::text).collect(Collectors.joining(" ")))
                                    + "</p>");
            start = end;
        }
        return html.toString();
    }

    private static boolean numbersPage(List<PdfLine> lines, int at) {
        PdfLine line = lines.get(at);
        boolean atEdge = at == 0
                || at == lines.size() - 1
                || lines.get(at - 1).page() != lines.get(at + 1).page();
        return atEdge
                && line.cells().size() == 1
                && PAGE_NUMBER.matcher(line.text()).matches();
    }

    /** A bullet or a label may stand well apart from its words. */
    private static boolean isProse(PdfLine line) {
        List<PdfLine.Cell> cells = line.cells();
        return (cells.size() == 2
                        && (MARKER.matcher(cells.get(0).text()).matches()
                                || cells.get(0).text().endsWith(":")))
                || (cells.size() > 1 && cells.get(1).text().startsWith(":"));
    }

    /** A lone cell is the rest of one that wraps, unless it stands at the margin or apart, as a caption does. */
    private static boolean continuesTable(List<PdfLine> lines, int start, int at) {
        PdfLine line = lines.get(at);
        boolean close = lines.get(at - 1).directlyAbove(line)
                || (at + 1 < lines.size()
                        && line.gapTo(lines.get(at + 1)) <= 1.25 * line.size()
                        && lines.get(at + 1).cells().size() > 1);
        return line.cells().size() > 1
                || (close
                        && (line.start() > lines.get(start).cells().get(0).end()
                                || (line.start() >= lines.get(start).start() - 1
                                        && line.end()
                                                < lines.get(start)
                                                        .cells()
                                                        .get(1)
                                                        .start()
                                        && !line.text().endsWith(":")
                                        && lines.get(at - 1).gapTo(line) <= 1.25 * line.size())));
    }

    private static boolean continuesParagraph(PdfLine above, PdfLine line) {
        return line.cells().size() == 1
                && above.directlyAbove(line)
                && Math.abs(above.size() - line.size()) < 1
                && !OPENS_ITEM.matcher(line.text()).lookingAt()
                && !above.text().endsWith(":")
                && (above.end() > FULL_LINE * above.pageWidth()
                        || Character.isLowerCase(line.text().codePointAt(0)));
    }
}
