package org.crier.gateway.bot.screens;

import java.util.List;
import org.crier.model.InvalidInput;

/**
 * One page of a list.
 *
 * @param number counted from 1
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, int number, int size, long total) {
    public static final int LARGEST = 100;

    /** A page number past either end gives the nearest page, since lists shrink under old buttons. */
    public static <T> Page<T> of(List<T> all, int number, int size) {
        int nearest = nearest(number, size, all.size());
        int from = (nearest - 1) * size;
        return new Page<>(List.copyOf(all.subList(from, Math.min(from + size, all.size()))), nearest, size, all.size());
    }

    public static int nearest(int number, int size, long total) {
        InvalidInput.unless(size >= 1 && size <= LARGEST, "a page has 1 to " + LARGEST + " entries");
        return Math.max(1, Math.min(number, count(size, total)));
    }

    public int pages() {
        return count(size, total);
    }

    public boolean hasPrevious() {
        return number > 1;
    }

    public boolean hasNext() {
        return number < pages();
    }

    /** How many entries come before this page. */
    public int offset() {
        return (number - 1) * size;
    }

    private static int count(int size, long total) {
        return (int) Math.max(1, (total + size - 1) / size);
    }
}
