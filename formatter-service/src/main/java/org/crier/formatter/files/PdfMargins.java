package org.crier.formatter.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what a PDF prints around the body of each page: numbers, titles, footers. */
final class PdfMargins {
    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)" + PdfLine.PAGE + "|\\d{1,3} ?(?:of|/) ?\\d{1,3}|-? ?\\d{1,3} ?-?");

    /** How many lines at either end of a page without rows may be its margin. */
    private static final int DEPTH = 4;

    /** What becomes of a line. */
    enum Role {
        BODY,
        /** It stands above the body as on the page before: a title, but perhaps headings or the rest of a row. */
        REPEATED,
        /** The last of the footers that say the same. */
        FOOTER
    }

    record Placed(PdfLine line, Role role) {}

    private PdfMargins() {}

    /** Leaves out page numbers, and footers that the next page has too. */
    static List<Placed> of(List<PdfLine> all) {
        Map<Integer, List<PdfLine>> pages =
                all.stream().collect(Collectors.groupingBy(PdfLine::page, TreeMap::new, Collectors.toList()));
        List<Placed> placed = new ArrayList<>();
        pages.forEach((number, page) -> place(
                page, pages.getOrDefault(number - 1, List.of()), pages.getOrDefault(number + 1, List.of()), placed));
        return placed;
    }

    private static void place(List<PdfLine> page, List<PdfLine> before, List<PdfLine> after, List<Placed> placed) {
        int first = -1;
        int last = -1;
        for (int at = 0; at < page.size(); at++) {
            PdfLine line = page.get(at);
            // A footer may hold a number too, but only the rows of a list have their like on the same page.
            if (line.isRow() && (hasLike(page, at) || !(level(line, before) || level(line, after)))) {
                first = first < 0 ? at : first;
                last = at;
            } else if (last >= 0 && last == at - 1 && page.get(last).directlyAbove(line)) {
                last = at;
            }
        }
        boolean rows = first >= 0;
        int top = rows ? first : Math.min(DEPTH, (page.size() + 1) / 2);
        int foot = rows ? last + 1 : Math.max(top, page.size() - DEPTH);
        for (int at = 0; at < page.size(); at++) {
            PdfLine line = page.get(at);
            boolean outside = at == 0 || at == page.size() - 1 || (rows && at >= foot);
            if (outside && PAGE_NUMBER.matcher(line.text()).matches()) {
                continue;
            }
            // A footer may follow the last row, and so stand higher on the last page.
            if (at < foot) {
                placed.add(new Placed(line, at < top && level(line, before) ? Role.REPEATED : Role.BODY));
            } else if (!level(line, after) && !(rows && ends(line, after))) {
                placed.add(new Placed(
                        line, level(line, before) || (rows && ends(line, before)) ? Role.FOOTER : Role.BODY));
            }
        }
    }

    private static boolean hasLike(List<PdfLine> page, int at) {
        PdfLine line = page.get(at);
        return page.subList(Math.max(0, at - 2 * DEPTH), Math.min(page.size(), at + 2 * DEPTH)).stream()
                .anyMatch(other -> !other.equals(line) && other.isRow() && line.hasColumnsOf(other));
    }

    /** Whether the other page says the same at about the same height. */
    private static boolean level(PdfLine line, List<PdfLine> other) {
        return other.stream().anyMatch(twin -> Math.abs(twin.y() - line.y()) < 3 * line.size() && twin.says(line));
    }

    /** Whether the other page says the same below its last row, and apart from it. */
    private static boolean ends(PdfLine line, List<PdfLine> other) {
        for (int at = other.size() - 1; at > 0 && at >= other.size() - 2 * DEPTH; at--) {
            if (other.get(at).says(line)
                    && !(other.get(at - 1).isRow() && other.get(at - 1).directlyAbove(other.get(at)))
                    && other.subList(at + 1, other.size()).stream()
                                    .filter(PdfLine::isRow)
                                    .count()
                            <= 1
                    && other.subList(0, at).stream().anyMatch(PdfLine::isRow)) {
                return true;
            }
        }
        return false;
    }
}
