package org.crier.formatter.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line of a PDF, in points from the top left of its page. Wide gaps part it into cells.
 *
 * @param size of its font
 */
record PdfLine(int page, double pageWidth, double y, double size, List<Cell> cells) {
    static final String ROLL_NUMBER = "(?:[^\\s\\d]*+\\d){5}\\S*";
    static final String PAGE = "page(?: no)?[ .:]*\\d{1,3}(?: ?(?:of|/) ?\\d{1,3})?";

    private static final double LINE_SPACING = 1.6;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}[.)]?|" + ROLL_NUMBER);
    private static final Pattern DATE =
            Pattern.compile("[0-3]?\\d[./-]\\w{1,3}[./-]20\\d\\d|20\\d\\d-[01]\\d-[0-3]\\d");
    private static final Pattern CHANGES_WITH_PAGE = Pattern.compile(
            PAGE + "|\\b\\d{1,3} ?(?:of|/) ?\\d{1,3}$|\\d\\d:\\d\\d:\\d\\d|\\bcont(?:inue)?d\\b|[^\\p{L}\\d]");

    record Cell(double start, double end, String text) {
        boolean overlaps(Cell other) {
            return start < other.end && other.start < end;
        }

        boolean isNumber() {
            return text.length() < 30
                    && NUMBER.matcher(text).matches()
                    && !DATE.matcher(text).matches();
        }
    }

    static PdfLine parse(String line) {
        List<String> fields = List.of(line.split("\t", -1));
        List<Cell> cells = new ArrayList<>();
        for (int at = 4; at + 2 < fields.size(); at += 3) {
            cells.add(new Cell(
                    Double.parseDouble(fields.get(at)), Double.parseDouble(fields.get(at + 1)), fields.get(at + 2)));
        }
        return new PdfLine(
                Integer.parseInt(fields.get(0)),
                Double.parseDouble(fields.get(1)),
                Double.parseDouble(fields.get(2)),
                Double.parseDouble(fields.get(3)),
                cells);
    }

    /** The form that {@link #parse} reads. */
    String written() {
        return page + "\t" + pageWidth + "\t" + y + "\t" + size
                + cells.stream()
                        .map(cell -> "\t" + cell.start + "\t" + cell.end + "\t" + cell.text)
                        .collect(Collectors.joining());
    }

    String text() {
        return cells.stream().map(Cell::text).collect(Collectors.joining(" "));
    }

    double start() {
        return cells.get(0).start;
    }

    double end() {
        return cells.get(cells.size() - 1).end;
    }

    double gapTo(PdfLine below) {
        return page == below.page ? Math.abs(below.y - y) : Double.MAX_VALUE;
    }

    boolean directlyAbove(PdfLine below) {
        return gapTo(below) <= LINE_SPACING * size;
    }

    /** Whether it has cells, one of which is a serial or roll number. */
    boolean isRow() {
        return cells.size() > 1 && cells.stream().anyMatch(Cell::isNumber);
    }

    /** Whether it has the same words as another line, but for the number of its page. */
    boolean says(PdfLine other) {
        return gist().equals(other.gist());
    }

    /** Whether each of its cells lines up with one in these lines, and none runs across two. Words never go on from a number. */
    boolean standsIn(List<PdfLine> others) {
        return cells.stream()
                .allMatch(cell -> others.stream()
                                .filter(other -> other.cells.size() > 1)
                                .flatMap(other -> other.cells.stream())
                                .anyMatch(other -> linesUp(cell, other))
                        && others.stream()
                                .filter(PdfLine::isRow)
                                .map(row -> row.cells.stream()
                                        .filter(cell::overlaps)
                                        .toList())
                                .allMatch(crossed -> crossed.size() < 2)
                        && !underNumbers(cell, others));
    }

    /** Whether it may be headings for a row. The upper lines of the row's own cells leave its numbers bare. */
    boolean heads(PdfLine row) {
        return cells.size() >= row.cells.size()
                || row.cells.stream()
                        .filter(Cell::isNumber)
                        .anyMatch(number -> cells.stream().anyMatch(number::overlaps));
    }

    boolean hasColumnsOf(PdfLine other) {
        return 2
                        * cells.stream()
                                .filter(cell -> other.cells.stream().anyMatch(one -> linesUp(cell, one)))
                                .count()
                > Math.max(cells.size(), other.cells.size());
    }

    private static boolean underNumbers(Cell cell, List<PdfLine> others) {
        List<Cell> column = others.stream()
                .filter(PdfLine::isRow)
                .flatMap(row -> row.cells.stream())
                .filter(cell::overlaps)
                .toList();
        return !column.isEmpty() && column.stream().allMatch(Cell::isNumber) && !cell.text.matches("\\S*\\d\\S*|\\(.*");
    }

    private boolean linesUp(Cell one, Cell other) {
        double start = one.start - other.start;
        double end = one.end - other.end;
        return Math.min(Math.abs(start + end) / 2, Math.min(Math.abs(start), Math.abs(end))) < 0.25 * size;
    }

    private String gist() {
        return CHANGES_WITH_PAGE.matcher(text().toLowerCase(Locale.ROOT)).replaceAll("");
    }

    PdfLine inOneCell() {
        return new PdfLine(page, pageWidth, y, size, List.of(new Cell(start(), end(), text())));
    }
}
