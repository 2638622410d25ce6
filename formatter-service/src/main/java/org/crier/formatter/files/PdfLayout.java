package org.crier.formatter.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.files.PdfMargins.Placed;
import org.crier.formatter.files.PdfMargins.Role;
import org.crier.telegram.text.Html;

/** Turns a PDF's lines into paragraphs and tables. A table goes on over pages, until words of another kind end it. */
final class PdfLayout {
    private static final Pattern MARKER = Pattern.compile("[^\\p{L}\\d#]|\\(?(?:\\d{1,3}|\\p{L})[.)]");
    private static final Pattern LABEL = Pattern.compile("\\p{Lu}[\\p{L} ./&()-]{1,30}:");
    private static final Pattern OPENS_ITEM =
            Pattern.compile("(?:" + MARKER.pattern() + ") |\\p{Lu}[\\p{L} /&()-]{1,30}:");

    /** A line that ends this far across its page may have run out of room. */
    private static final double FULL_LINE = 0.7;

    /** No cell wraps over more lines than this. */
    private static final int MOST_LINES = 12;

    private final List<PdfLine> lines;
    private final List<Role> roles;
    private final StringBuilder html = new StringBuilder();
    private final List<PdfLine> paragraph = new ArrayList<>();
    private final List<PdfLine> table = new ArrayList<>();

    /** The lines above the first row of the latest table that had headings. */
    private List<PdfLine> head = List.of();

    /** The beginning of that table, once it has ended. */
    private List<PdfLine> headed = List.of();

    private boolean hasRows;

    private PdfLayout(List<Placed> placed) {
        List<PdfLine> all = placed.stream().map(Placed::line).toList();
        lines = IntStream.range(0, all.size())
                .mapToObj(at -> placed.get(at).role() == Role.FOOTER || (isProse(all.get(at)) && !wrapsInRow(all, at))
                        ? all.get(at).inOneCell()
                        : all.get(at))
                .toList();
        roles = placed.stream().map(Placed::role).toList();
    }

    static String html(List<PdfLine> all) {
        PdfLayout layout = new PdfLayout(PdfMargins.of(all));
        for (int at = 0; at < layout.lines.size(); ) {
            at += layout.take(at);
        }
        layout.endBlock();
        return layout.html.toString();
    }

    /** Places a line, or all the lines of headings that come again, and says how many they were. */
    private int take(int at) {
        PdfLine line = lines.get(at);
        int headings = headingsAt(at);
        if (headings > 0) {
            if (!hasRows) {
                endBlock();
                table.addAll(lines.subList(at, at + headings));
            }
            return headings;
        }
        if (!table.isEmpty() && continuesTable(at)) {
            addToTable(line);
        } else if (roles.get(at) == Role.REPEATED) {
            return 1;
        } else if (opensTable(at)) {
            endBlock();
            addToTable(line);
        } else {
            if (paragraph.isEmpty() || !continuesParagraph(paragraph.get(paragraph.size() - 1), line)) {
                endBlock();
            }
            paragraph.add(line);
        }
        return 1;
    }

    /** A table that begins without headings gets those of the one before, if it has the same columns. */
    private void addToTable(PdfLine line) {
        if (!hasRows && line.isRow()) {
            hasRows = true;
            if (table.stream().anyMatch(above -> above.heads(line))) {
                head = List.copyOf(table);
            } else if (!headed.isEmpty() && headed.stream().limit(MOST_LINES).anyMatch(line::hasColumnsOf)) {
                table.addAll(0, new PdfTable(headed).headings());
            }
        }
        table.add(line);
    }

    private void endBlock() {
        if (!table.isEmpty()) {
            html.append(new PdfTable(table).html());
            if (!head.isEmpty() && table.get(0).equals(head.get(0))) {
                headed = List.copyOf(table.subList(0, Math.min(table.size(), 5 * MOST_LINES)));
            }
        } else if (!paragraph.isEmpty()) {
            html.append("<p>")
                    .append(Html.escape(paragraph.stream().map(PdfLine::text).collect(Collectors.joining(" "))))
                    .append("</p>");
        }
        table.clear();
        paragraph.clear();
        hasRows = false;
    }

    /** How many lines from here on repeat the latest headings. */
    private int headingsAt(int at) {
        int count = 0;
        boolean cells = false;
        while (count < head.size()
                && at + count < lines.size()
                && lines.get(at + count).says(head.get(count))) {
            cells |= head.get(count++).cells().size() > 1;
        }
        return cells ? count : 0;
    }

    /** A bullet or a label may stand well apart from its words, and labelled facts from each other. */
    private static boolean isProse(PdfLine line) {
        List<PdfLine.Cell> cells = line.cells();
        return (cells.size() == 2
                        && !cells.get(1).text().matches(".*\\d{5}.*")
                        && MARKER.matcher(cells.get(0).text()).matches())
                || (cells.size() == 2 && cells.get(0).text().endsWith(":"))
                || (cells.size() > 1 && cells.get(1).text().startsWith(":"))
                || (!line.isRow()
                        && cells.stream()
                                                .filter(cell -> LABEL.matcher(cell.text())
                                                        .lookingAt())
                                                .count()
                                        * 2
                                > cells.size());
    }

    /** The heading "S. No" and the initials of a name look like the markers of items, once their cells wrap. */
    private static boolean wrapsInRow(List<PdfLine> all, int at) {
        PdfLine line = all.get(at);
        List<PdfLine> near = all.subList(Math.max(0, at - 2), Math.min(all.size(), at + 3)).stream()
                .filter(other -> !isProse(other) && line.gapTo(other) < 1.35 * line.size())
                .toList();
        return line.standsIn(near);
    }

    /** A lone cell may be the first line of a heading, unless its letters are larger, and a line in parts may be a title above the headings. */
    private boolean opensTable(int at) {
        PdfLine line = lines.get(at);
        if (at + 1 == lines.size() || line.isRow()) {
            return line.cells().size() > 1;
        }
        PdfLine next = lines.get(at + 1);
        if (line.cells().size() == 1) {
            return next.cells().size() > 1
                    && line.size() < 1.3 * next.size()
                    && (line.gapTo(next) < 0.95 * line.size()
                            || (line.gapTo(next) < 1.35 * line.size()
                                    && line.start() > next.cells().get(0).end()
                                    && line.standsIn(List.of(next))));
        }
        return next.isRow()
                || line.directlyAbove(next)
                || line.cells().size() >= next.cells().size()
                || line.standsIn(List.of(next));
    }

    private boolean continuesTable(int at) {
        PdfLine line = lines.get(at);
        PdfLine above = table.get(table.size() - 1);
        boolean turned = above.page() != line.page();
        if (roles.get(at) == Role.FOOTER
                || (!line.isRow() && above.gapTo(line) > 1.35 * line.size() && precedesHeadings(at))) {
            return false;
        }
        if (line.cells().size() > 1 && roles.get(at) == Role.BODY) {
            return line.isRow() || !hasRows || turned || above.gapTo(line) < 3 * line.size() || leadsToRow(at);
        }
        List<PdfLine> recent = table.subList(Math.max(0, table.size() - 5 * MOST_LINES), table.size());
        if (roles.get(at) == Role.REPEATED && (!hasRows || !adjoinsRow(at))) {
            return false;
        }
        return !line.text().endsWith(":")
                && (line.standsIn(recent)
                        ? turned || above.directlyAbove(line) || leadsToRow(at)
                        : above.gapTo(line) < 1.35 * line.size() && line.start() > above.start() + line.size());
    }

    /** What stands between a row and the next headings is a title or a caption. */
    private boolean precedesHeadings(int from) {
        for (int at = from + 1; at < Math.min(lines.size(), from + MOST_LINES); at++) {
            if (lines.get(at).page() != lines.get(from).page()
                    || (lines.get(at).isRow() && roles.get(at) == Role.BODY)) {
                return false;
            }
            if (headingsAt(at) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether lines as close as those of one cell lead from here to a row, or off a page whose table goes on. */
    private boolean leadsToRow(int from) {
        for (int at = from + 1; at < Math.min(lines.size(), from + MOST_LINES); at++) {
            PdfLine above = lines.get(at - 1);
            if (above.page() != lines.get(at).page()) {
                return lines.get(from - 1).gapTo(lines.get(from)) < 3 * above.size();
            }
            if (above.gapTo(lines.get(at)) > 1.35 * above.size()) {
                return false;
            }
            if (lines.get(at).cells().size() > 1) {
                return true;
            }
        }
        return false;
    }

    /** The rest of a row may chance to say what it did on the page before, but no margin parts it from the next row. */
    private boolean adjoinsRow(int from) {
        int at = from;
        while (at + 1 < lines.size()
                && lines.get(at).gapTo(lines.get(at + 1)) < 2.5 * lines.get(at).size()) {
            if (lines.get(++at).isRow()) {
                return !lines.get(from).isRow();
            }
        }
        return false;
    }

    private static boolean continuesParagraph(PdfLine above, PdfLine line) {
        return above.directlyAbove(line)
                && Math.abs(above.size() - line.size()) < Math.max(1, 0.1 * line.size())
                && !OPENS_ITEM.matcher(line.text()).lookingAt()
                && !above.text().endsWith(":")
                && (above.end() > FULL_LINE * above.pageWidth()
                        || Character.isLowerCase(line.text().codePointAt(0)));
    }
}
