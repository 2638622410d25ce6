package org.crier.formatter.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A line of a PDF, in points from the top left of its page. Wide gaps part it into cells.
 *
 * @param size of its font
 */
record PdfLine(int page, double pageWidth, double y, double size, List<Cell> cells) {
    private static final double LINE_SPACING = 1.6;

    record Cell(double start, double end, String text) {}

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

    PdfLine inOneCell() {
        return new PdfLine(page, pageWidth, y, size, List.of(new Cell(start(), end(), text())));
    }
}
