package org.crier.formatter.files;

import java.awt.Rectangle;
import java.util.Arrays;

/** Takes the ground from under a picture's marks: paper, shadows, colours and the dark bands of headings. */
final class ScanGround {
    /** The ground is judged once for each square of this many pixels. */
    private static final int STEP = 4;

    private static final int FAINTEST_MARK = 16;

    private ScanGround() {}

    /** Whatever differs from its ground, be it lighter or darker, becomes dark on white. */
    static Bitmap removed(Bitmap picture) {
        Bitmap ground = ground(picture);
        Bitmap marks = new Bitmap(picture.width, picture.height);
        int[] counts = new int[256];
        for (int y = 0; y < picture.height; y++) {
            for (int x = 0; x < picture.width; x++) {
                // At the edge of a band, any shade between the two grounds is ground.
                int one = near(ground, x / STEP - 1, y / STEP - 1);
                int other = near(ground, x / STEP + 1, y / STEP + 1);
                int shade = picture.at(x, y);
                int difference = Math.max(0, Math.max(Math.min(one, other) - shade, shade - Math.max(one, other)));
                marks.set(x, y, difference);
                counts[difference]++;
            }
        }
        int grain = Math.max(FAINTEST_MARK, 4 * quantile(counts, 0.5));
        Arrays.fill(counts, 0, Math.min(256, grain), 0);
        int full = Math.max(grain + 2 * FAINTEST_MARK, Math.min(grain + 130, quantile(counts, 0.8)));
        for (int at = 0; at < marks.pixels.length; at++) {
            int ink = Math.min(255, 255 * ((marks.pixels[at] & 0xff) - grain) / (full - grain));
            marks.pixels[at] = (byte) (ink < 16 ? Bitmap.WHITE : (255 - ink) & 0xf0);
        }
        return marks;
    }

    /** The usual shade of a wide area, or of a low one where that differs for longer than any letter is wide. */
    private static Bitmap ground(Bitmap picture) {
        Bitmap small = new Bitmap(picture.width / STEP + 1, picture.height / STEP + 1);
        for (int y = 0; y < small.height; y++) {
            for (int x = 0; x < small.width; x++) {
                small.set(x, y, near(picture, x * STEP, y * STEP));
            }
        }
        Bitmap wide = medians(small, 40, 40);
        Bitmap low = medians(small, 20, 4);
        for (int y = 0; y < small.height; y++) {
            for (int x = 0, start = 0; x <= small.width; x++) {
                if (x == small.width || Math.abs(low.at(x, y) - wide.at(x, y)) < FAINTEST_MARK / 2) {
                    if (x - start > 75 && isBand(small, low, wide, new Rectangle(start, y, x - start, 1))) {
                        System.arraycopy(
                                low.pixels, y * small.width + start, wide.pixels, y * small.width + start, x - start);
                    }
                    start = x + 1;
                }
            }
        }
        return wide;
    }

    /** Unlike a line of bold letters, a band is unbroken above or below its words. */
    private static boolean isBand(Bitmap picture, Bitmap low, Bitmap wide, Rectangle run) {
        for (int y = Math.max(0, run.y - 12); y <= Math.min(picture.height - 1, run.y + 12); y++) {
            int alike = 0;
            for (int x = run.x; x < run.getMaxX(); x++) {
                int shade = picture.at(x, y);
                alike += Math.abs(shade - low.at(x, run.y)) < Math.abs(shade - wide.at(x, run.y)) ? 1 : 0;
            }
            if (alike > 0.95 * run.width) {
                return true;
            }
        }
        return false;
    }

    private static Bitmap medians(Bitmap picture, int across, int down) {
        Bitmap medians = new Bitmap(picture.width, picture.height);
        for (int y = 0; y < picture.height; y++) {
            int[] counts = new int[256];
            for (int x = -2 * across; x < picture.width; x++) {
                for (int row = y - down; row <= y + down; row++) {
                    counts[near(picture, x + across, row)]++;
                    if (x > 0) {
                        counts[near(picture, x - across - 1, row)]--;
                    }
                }
                if (x >= 0) {
                    medians.set(x, y, ranked(counts, (2 * across + 1) * (2 * down + 1) / 2));
                }
            }
        }
        return medians;
    }

    private static int quantile(int[] counts, double share) {
        return ranked(counts, (int) (share * Arrays.stream(counts).sum()));
    }

    private static int ranked(int[] counts, int rank) {
        int shade = 0;
        for (int seen = counts[0]; seen <= rank && shade < 255; seen += counts[shade]) {
            shade++;
        }
        return shade;
    }

    /** Beyond its edges a picture is mirrored, so that a frame does not pass for its ground. */
    private static int near(Bitmap picture, int x, int y) {
        return picture.pixels[mirrored(y, picture.height) * picture.width + mirrored(x, picture.width)] & 0xff;
    }

    private static int mirrored(int at, int length) {
        return Math.max(0, Math.min(Math.abs(at), 2 * length - 1 - Math.abs(at)));
    }
}
