package org.crier.formatter.files;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.TextPosition;

/** Follows what each page of a PDF draws, and tells by where its pictures lie whether it may be a scan. */
final class PdfScanFinder {
    /** In square points: three rows of a list. A logo or a signature is smaller, or else narrower. */
    private static final double SMALLEST_AREA = 14_000;

    private static final double NARROWEST = 170;

    /** The share of a page's height that a letterhead takes at its top or foot. */
    private static final double MARGIN = 0.2;

    /** A picture under this many letters is a background, and need not be looked at. */
    private static final int LETTERS_OF_A_PAGE = 400;

    /** Letters that were turned into outlines take many curves. */
    private static final int CURVES_OF_WRITING = 1000;

    private static final int MOST_PICTURES = 2000;

    private final List<Rectangle2D> pictures = new ArrayList<>();
    private final List<Point2D> letters = new ArrayList<>();
    private final Set<Rectangle2D> letterheads = new HashSet<>();
    private int hiddenLetters;
    private int curves;

    void note(Operator operator, List<COSBase> operands, PDFStreamEngine engine) {
        String name = operator.getName();
        if (name.equals("c")) {
            curves++;
        } else if (name.equals("BI")
                || (name.equals("Do")
                        && !operands.isEmpty()
                        && operands.get(0) instanceof COSName object
                        && engine.getResources().isImageXObject(object))) {
            add(engine.getGraphicsState()
                    .getCurrentTransformationMatrix()
                    .createAffineTransform()
                    .createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1))
                    .getBounds2D());
        }
    }

    void note(TextPosition letter, RenderingMode mode) {
        if (mode == RenderingMode.NEITHER) {
            hiddenLetters++;
        } else if (!letter.getUnicode().isBlank()) {
            letters.add(new Point2D.Double(
                    letter.getTextMatrix().getTranslateX(),
                    letter.getTextMatrix().getTranslateY()));
        }
    }

    Optional<PdfScan> endPage(int number, PDRectangle page) {
        boolean bare = letters.size() < PdfReader.FEWEST_LETTERS;
        pictures.forEach(picture -> picture.setRect(
                picture.getX() - page.getLowerLeftX(),
                picture.getY() - page.getLowerLeftY(),
                picture.getWidth(),
                picture.getHeight()));
        if (number == 1 && !bare) {
            pictures.stream().filter(picture -> inMargin(picture, page)).forEach(letterheads::add);
        }
        long over = pictures.stream()
                .filter(picture -> !letterheads.contains(picture) && (bare || isLarge(picture)))
                .mapToLong(picture -> Math.max(
                        letters.stream().filter(picture::contains).count(),
                        !bare && isCentred(picture, page) ? PdfReader.FEWEST_LETTERS : 0))
                .min()
                .orElse(LETTERS_OF_A_PAGE);
        boolean outlines = curves > CURVES_OF_WRITING && letters.size() < LETTERS_OF_A_PAGE;
        PdfScan scan = new PdfScan(
                number, (int) (outlines ? Math.min(over, letters.size()) : over), hiddenLetters > letters.size());
        pictures.clear();
        letters.clear();
        hiddenLetters = 0;
        curves = 0;
        return Optional.of(scan).filter(found -> found.lettersOver() < LETTERS_OF_A_PAGE);
    }

    /** Some scanners and printers cut a picture into strips, which are joined again here. */
    private void add(Rectangle2D picture) {
        if (!pictures.isEmpty()) {
            Rectangle2D last = pictures.get(pictures.size() - 1);
            Rectangle2D both = last.createUnion(picture);
            if (pictures.size() == MOST_PICTURES
                    || Math.abs(area(both) - area(last) - area(picture)) < 0.2 * Math.min(area(last), area(picture))) {
                last.setRect(both);
                return;
            }
        }
        pictures.add(picture);
    }

    private boolean inMargin(Rectangle2D picture, PDRectangle page) {
        return (picture.getMinY() > (1 - MARGIN) * page.getHeight()
                        && letters.stream().noneMatch(letter -> letter.getY() > picture.getMaxY()))
                || picture.getMaxY() < MARGIN / 2 * page.getHeight();
    }

    /** A watermark stands in the middle of its page, even where the text ends above it. */
    private static boolean isCentred(Rectangle2D picture, PDRectangle page) {
        return Point2D.distance(picture.getCenterX(), picture.getCenterY(), page.getWidth() / 2, page.getHeight() / 2)
                        < 10
                && picture.getHeight() > picture.getWidth() / 2;
    }

    private static boolean isLarge(Rectangle2D picture) {
        return area(picture) >= SMALLEST_AREA && Math.max(picture.getWidth(), picture.getHeight()) >= NARROWEST;
    }

    private static double area(Rectangle2D picture) {
        return picture.getWidth() * picture.getHeight();
    }
}
