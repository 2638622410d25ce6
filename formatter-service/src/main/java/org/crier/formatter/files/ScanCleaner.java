package org.crier.formatter.files;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes of a picture what tesseract reads best: dark on white, in level lines, and without the rules of tables. */
final class ScanCleaner {
    private static final int STEEPEST_TENTHS_OF_A_DEGREE = 60;

    /** In pixels. A rule is longer and thinner than the stroke of a letter. */
    private static final int SHORTEST_RULE = 70;

    private static final int THICKEST_RULE = 7;

    private static final int SQUARE = 150;

    private ScanCleaner() {}

    /** A grey picture to draw on. White writing on a clear ground shows on it as well as black. */
    static BufferedImage canvas(double width, double height) {
        BufferedImage canvas =
                new BufferedImage(Math.max(1, (int) width), Math.max(1, (int) height), BufferedImage.TYPE_BYTE_GRAY);
        Arrays.fill(bitmap(canvas).pixels, (byte) 200);
        return canvas;
    }

    static Graphics2D pen(BufferedImage canvas) {
        Graphics2D pen = canvas.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.setBackground(Color.WHITE);
        return pen;
    }

    static BufferedImage scaled(BufferedImage grey, double scale) {
        BufferedImage canvas = canvas(grey.getWidth() * scale, grey.getHeight() * scale);
        pen(canvas).drawImage(grey, 0, 0, canvas.getWidth(), canvas.getHeight(), null);
        return canvas;
    }

    /** A page that lay on its side may come out upside down. */
    static Bitmap clean(BufferedImage canvas) {
        Bitmap upright = ScanGround.removed(bitmap(canvas));
        Bitmap turned = upright.turned();
        Bitmap page = level(
                ScanWriting.on(turned).letters() > 1.2 * ScanWriting.on(upright).letters() ? turned : upright);
        Bitmap clean = new Bitmap(page.width, page.height, page.pixels.clone());
        rubOutRules(page, clean, 1, 0);
        rubOutRules(page, clean, 0, 1);
        rubOutTexture(clean);
        return clean;
    }

    /** Tesseract would spend many seconds on the specks of a photo. Only squares far from any writing are cleared. */
    private static void rubOutTexture(Bitmap page) {
        List<Rectangle> writing = ScanWriting.on(page).marks();
        for (int y = 0; y < page.height; y += SQUARE) {
            for (int x = 0; x < page.width; x += SQUARE) {
                Rectangle square = new Rectangle(x, y, SQUARE, SQUARE);
                Rectangle around = new Rectangle(square);
                around.grow(SQUARE, SQUARE / 2);
                if (writing.stream().noneMatch(around::intersects) && isSpeckled(page, square)) {
                    page.rubOut(square);
                }
            }
        }
    }

    /** Writing, however large or small, leaves white rows between its lines or has few strokes to a row. */
    private static boolean isSpeckled(Bitmap page, Rectangle square) {
        int busyRows = 0;
        for (int y = square.y; y < square.getMaxY(); y++) {
            int strokes = 0;
            for (int x = square.x; x < square.getMaxX(); x++) {
                strokes += page.at(x, y) < Bitmap.RULE && page.at(x - 1, y) >= Bitmap.RULE ? 1 : 0;
            }
            busyRows += strokes >= 3 ? 1 : 0;
        }
        return busyRows > 0.9 * square.height;
    }

    private static Bitmap bitmap(BufferedImage canvas) {
        return new Bitmap(
                canvas.getWidth(),
                canvas.getHeight(),
                ((DataBufferByte) canvas.getRaster().getDataBuffer()).getData());
    }

    private static Bitmap level(Bitmap page) {
        int[] ink = IntStream.range(0, page.pixels.length / 7)
                .map(at -> 7 * at)
                .filter(at -> page.inked(at % page.width, at / page.width))
                .toArray();
        double angle = skew(page, ink);
        if (angle == 0) {
            return page;
        }
        BufferedImage source = canvas(page.width, page.height);
        System.arraycopy(page.pixels, 0, bitmap(source).pixels, 0, page.pixels.length);
        // It shrinks by as much as keeps its ink in view.
        AffineTransform turn = AffineTransform.getRotateInstance(-angle);
        double scale = Arrays.stream(ink)
                .mapToObj(at -> turn.transform(
                        new Point2D.Double(
                                at % page.width - page.width / 2.0, Math.floorDiv(at, page.width) - page.height / 2.0),
                        null))
                .mapToDouble(point ->
                        Math.min(page.width / 2.0 / Math.abs(point.getX()), page.height / 2.0 / Math.abs(point.getY())))
                .reduce(1, Math::min);
        BufferedImage level = canvas(page.width, page.height);
        Graphics2D pen = pen(level);
        pen.clearRect(0, 0, page.width, page.height);
        pen.translate(page.width / 2.0, page.height / 2.0);
        pen.rotate(-angle);
        pen.scale(scale, scale);
        pen.drawImage(source, -page.width / 2, -page.height / 2, null);
        Bitmap result = bitmap(level);
        for (int at = 0; at < result.pixels.length; at++) {
            int shade = result.pixels[at] & 0xf0;
            result.pixels[at] = (byte) (shade == 0xf0 ? Bitmap.WHITE : shade);
        }
        return result;
    }

    /** The angle at which the ink falls into the sharpest lines. */
    private static double skew(Bitmap page, int[] ink) {
        double best = 0;
        double sharpest = 1.02 * sharpness(page, ink, 0);
        for (int tenths = -STEEPEST_TENTHS_OF_A_DEGREE; tenths <= STEEPEST_TENTHS_OF_A_DEGREE; tenths++) {
            double angle = Math.toRadians(tenths / 10.0);
            double sharpness = sharpness(page, ink, Math.tan(angle));
            if (sharpness > sharpest) {
                sharpest = sharpness;
                best = angle;
            }
        }
        return best;
    }

    private static double sharpness(Bitmap page, int[] ink, double slope) {
        int[] rows = new int[page.height + 2 * page.width];
        for (int at : ink) {
            int y = at / page.width;
            rows[(int) (y - slope * (at % page.width) + page.width) / 2]++;
        }
        return Arrays.stream(rows).mapToDouble(count -> (double) count * count).sum();
    }

    /** Follows each row or column of pixels, and rubs out its long runs of ink that are thin nearly all the way. */
    private static void rubOutRules(Bitmap page, Bitmap clean, int right, int down) {
        for (int y = 0; y < page.height; y++) {
            for (int x = 0; x < page.width; x++) {
                if (!shaded(page, x, y, right, down) || shaded(page, x - right, y - down, right, down)) {
                    continue;
                }
                int length = 0;
                int thin = 0;
                for (int atX = x, atY = y; shaded(page, atX, atY, right, down); atX += right, atY += down) {
                    length++;
                    thin += thickness(page, atX, atY, right, down) <= THICKEST_RULE ? 1 : 0;
                }
                if (length >= SHORTEST_RULE && thin > 0.6 * length) {
                    for (int step = 0; step < length; step++) {
                        clean.set(x + step * right, y + step * down, Bitmap.RULE);
                    }
                }
            }
        }
    }

    /** A rule may waver by a pixel to either side. */
    private static boolean shaded(Bitmap page, int x, int y, int right, int down) {
        return x >= 0
                && y >= 0
                && x < page.width
                && y < page.height
                && page.at(x, y) + page.at(x - down, y - right) + page.at(x + down, y + right) < 3 * Bitmap.WHITE - 30;
    }

    private static int thickness(Bitmap page, int x, int y, int right, int down) {
        int inked = 0;
        for (int step = -2 * THICKEST_RULE; step <= 2 * THICKEST_RULE; step++) {
            inked += page.inked(x + step * down, y + step * right) ? 1 : 0;
        }
        return inked;
    }
}
