package org.crier.formatter.files;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.crier.formatter.files.Tesseract.Word;

/** Puts recognised words into lines and cells, as a PDF of text would have them. */
final class ScanLines {
    private static final Pattern TALL = Pattern.compile("[\\p{Lu}\\dbdfhiklt(/)]");
    private static final Pattern DEEP = Pattern.compile("[gjpqy(),;@]");
    private static final Pattern SPECK = Pattern.compile("[|_~‘’'\"“”.,\\[\\]{}—=]+");

    /** In sizes of the font. A word's box is narrower than the room that its letters take. */
    private static final double GAP_BETWEEN_CELLS = 0.95;

    private ScanLines() {}

    static List<PdfLine> of(ScanPage page, Bitmap bitmap, List<Word> words) {
        List<List<Word>> rows = new ArrayList<>();
        List<Word> row = List.of();
        for (Word word : words.stream()
                .filter(word -> !SPECK.matcher(word.text()).matches())
                .sorted(Comparator.comparingDouble(ScanLines::baseline))
                .toList()) {
            if (row.isEmpty()
                    || baseline(word) - median(row, ScanLines::baseline)
                            > 0.4 * Math.max(size(word), median(row, ScanLines::size))) {
                row = new ArrayList<>();
                rows.add(row);
            }
            row.add(word);
        }
        return rows.stream()
                .filter(ScanLines::legible)
                .map(line -> line(page, bitmap, line))
                .toList();
    }

    /** Tesseract finds a few short words in any drawing. */
    private static boolean legible(List<Word> row) {
        return row.stream().anyMatch(word -> word.text().matches(".*\\d{5}.*"))
                || 3
                                * row.stream()
                                        .filter(word -> word.confidence() >= Word.SURE
                                                && (word.text().length() > 2 || word.confidence() > 90))
                                        .mapToInt(word -> word.text().length())
                                        .sum()
                        > row.stream().mapToInt(word -> word.text().length()).sum() + 3;
    }

    private static PdfLine line(ScanPage page, Bitmap bitmap, List<Word> row) {
        double size = median(row, ScanLines::size);
        double y = median(row, ScanLines::baseline);
        double points = page.points();
        row.sort(Comparator.comparingInt(word -> word.box().x));
        List<PdfLine.Cell> cells = new ArrayList<>();
        int end = 0;
        for (Word word : row) {
            Rectangle box = word.box();
            Rectangle gap = new Rectangle(end, (int) (y - size / 3), box.x - end, 1);
            boolean apart = cells.isEmpty()
                    || gap.width > GAP_BETWEEN_CELLS * size
                    || bitmap.count(gap, Bitmap.RULE, Bitmap.RULE) > 0;
            end = box.x + box.width;
            if (apart) {
                cells.add(new PdfLine.Cell(box.x * points, end * points, word.text()));
            } else {
                PdfLine.Cell cell = cells.remove(cells.size() - 1);
                cells.add(new PdfLine.Cell(cell.start(), end * points, cell.text() + " " + word.text()));
            }
        }
        return new PdfLine(page.number(), bitmap.width * points, y * points, size * points, cells);
    }

    private static double size(Word word) {
        return word.box().height / ((TALL.matcher(word.text()).find() ? 0.72 : 0.52) + depth(word));
    }

    private static double baseline(Word word) {
        return word.box().getMaxY() - depth(word) * size(word);
    }

    private static double depth(Word word) {
        return DEEP.matcher(word.text()).find() ? 0.2 : 0;
    }

    private static double median(List<Word> row, ToDoubleFunction<Word> measure) {
        return row.stream().mapToDouble(measure).sorted().toArray()[row.size() / 2];
    }
}
