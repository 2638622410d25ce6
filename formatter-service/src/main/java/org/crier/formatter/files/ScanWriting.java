package org.crier.formatter.files;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The marks of a cleaned page that look like writing in any script or hand: small, side by side, and on a clear ground. */
record ScanWriting(List<Rectangle> marks) {
    /** Fewer letters than this may be there by chance. */
    static final int FEWEST_LETTERS = 15;

    private static final int LOWEST = 6;
    private static final int HIGHEST = 160;
    private static final int MOST_MARKS = 30_000;

    static ScanWriting on(Bitmap page) {
        List<Rectangle> marks = new ArrayList<>();
        BitSet seen = new BitSet(page.pixels.length);
        for (int at = 0; at < page.pixels.length && marks.size() < MOST_MARKS; at++) {
            if (page.pixels[at] != (byte) Bitmap.WHITE
                    && page.inked(at % page.width, at / page.width)
                    && !seen.get(at)) {
                Rectangle mark = mark(page, at, seen);
                if (mark.height >= LOWEST && mark.height <= HIGHEST && standsClear(page, mark)) {
                    marks.add(mark);
                }
            }
        }
        marks.sort(Comparator.comparingInt(mark -> mark.x));
        List<List<Rectangle>> runs = runs(marks);
        Bitmap rest = new Bitmap(page.width, page.height, page.pixels.clone());
        runs.forEach(run -> run.forEach(rest::rubOut));
        return new ScanWriting(runs.stream()
                .filter(run -> standsOut(page, rest, run))
                .flatMap(List::stream)
                .toList());
    }

    /** Joined letters make one wide mark. */
    int letters() {
        return letters(marks);
    }

    int lettersOutside(List<Rectangle> boxes) {
        return letters(marks.stream()
                .filter(mark -> boxes.stream().noneMatch(box -> box.contains(mark.getCenterX(), mark.getCenterY())))
                .toList());
    }

    private static int letters(List<Rectangle> marks) {
        return marks.stream()
                .mapToInt(mark -> Math.max(1, Math.min(12, 3 * mark.width / (2 * mark.height))))
                .sum();
    }

    /** The box around all the ink that touches a pixel. */
    private static Rectangle mark(Bitmap page, int first, BitSet seen) {
        Rectangle box = new Rectangle(first % page.width, first / page.width, 0, 0);
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        seen.set(first);
        while (!waiting.isEmpty()) {
            int at = waiting.remove();
            box.add(at % page.width, at / page.width);
            for (int around = 0; around < 9; around++) {
                int x = at % page.width + around % 3 - 1;
                int y = at / page.width + around / 3 - 1;
                if (page.inked(x, y) && !seen.get(y * page.width + x)) {
                    seen.set(y * page.width + x);
                    waiting.add(y * page.width + x);
                }
            }
        }
        return new Rectangle(box.x, box.y, box.width + 1, box.height + 1);
    }

    /** In a photo, the shades around a mark go on. */
    private static boolean standsClear(Bitmap page, Rectangle mark) {
        Rectangle above = new Rectangle(mark.x - 4, mark.y - 6, mark.width + 8, 3);
        Rectangle below = new Rectangle(above.x, mark.y + mark.height + 3, above.width, 3);
        return page.count(above, Bitmap.RULE, Bitmap.WHITE) + page.count(below, Bitmap.RULE, Bitmap.WHITE)
                >= 0.85 * 6 * above.width;
    }

    /** In a photo a few specks fall into line by chance, amid much that is no letter. */
    private static boolean standsOut(Bitmap page, Bitmap rest, List<Rectangle> run) {
        Rectangle around = new Rectangle(run.get(0));
        run.forEach(around::add);
        around.grow(60, 60);
        return rest.count(around, 0, Bitmap.INK) < 0.6 * page.count(around, 0, Bitmap.INK);
    }

    /** The marks that stand side by side for as long as a short word. */
    private static List<List<Rectangle>> runs(List<Rectangle> fromLeft) {
        List<List<Rectangle>> kept = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = 0; first < fromLeft.size(); first = taken.nextClearBit(first + 1)) {
            Rectangle last = fromLeft.get(first);
            List<Rectangle> run = new ArrayList<>(List.of(last));
            for (int at = first + 1; at < fromLeft.size() && fromLeft.get(at).x < last.getMaxX() + last.height; at++) {
                Rectangle next = fromLeft.get(at);
                if (!taken.get(at)
                        && Math.abs(next.getCenterY() - last.getCenterY()) < 0.4 * Math.max(next.height, last.height)
                        && next.height < 2.2 * last.height
                        && last.height < 2.2 * next.height) {
                    taken.set(at);
                    run.add(next);
                    last = next;
                }
            }
            if (letters(run) >= 4) {
                kept.add(run);
            }
        }
        return kept;
    }
}
