package org.crier.formatter.files;

import java.awt.Rectangle;
import java.util.Arrays;

/** Grey pixels, row by row. Whatever lies outside them is white. */
final class Bitmap {
    static final int MOST_PIXELS = 6_000_000;
    static final int WHITE = 255;
    static final int INK = 150;

    /** The shade that is left where a table's rule was rubbed out. It is as good as white to tesseract. */
    static final int RULE = 254;

    final int width;
    final int height;
    final byte[] pixels;

    Bitmap(int width, int height) {
        this(width, height, new byte[width * height]);
        Arrays.fill(pixels, (byte) WHITE);
    }

    Bitmap(int width, int height, byte[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    int at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? WHITE : pixels[y * width + x] & 0xff;
    }

    void set(int x, int y, int shade) {
        pixels[y * width + x] = (byte) shade;
    }

    boolean inked(int x, int y) {
        return at(x, y) <= INK;
    }

    /** How many pixels of an area have a shade within these two. */
    int count(Rectangle area, int darkest, int lightest) {
        int count = 0;
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                count += at(x, y) >= darkest && at(x, y) <= lightest ? 1 : 0;
            }
        }
        return count;
    }

    /** Whitens an area, but for its rules. */
    void rubOut(Rectangle area) {
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                if (at(x, y) < RULE) {
                    set(x, y, WHITE);
                }
            }
        }
    }

    /** Turned clockwise by a quarter. */
    Bitmap turned() {
        Bitmap turned = new Bitmap(/* width= */ height, /* height= */ width);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned.set(height - 1 - y, x, at(x, y));
            }
        }
        return turned;
    }
}
