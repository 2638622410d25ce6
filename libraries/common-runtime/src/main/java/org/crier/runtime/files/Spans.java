package org.crier.runtime.files;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Ranges of rows or of columns. Each takes eight bytes, however long it is. */
final class Spans {
    private LongStream.Builder spans = LongStream.builder();

    /** Both ends are included. */
    void add(long first, long last) {
        if (first >= 0 && first <= last && first <= Integer.MAX_VALUE) {
            spans.add((first << Integer.SIZE) | Math.min(last, Integer.MAX_VALUE));
        }
    }

    /** Gives those of the numbers that lie in a range, and forgets the ranges. */
    Set<Integer> takeAmong(IntStream ascending) {
        long[] sorted = spans.build().toArray();
        spans = LongStream.builder();
        Arrays.sort(sorted);
        Set<Integer> covered = new HashSet<>();
        int next = 0;
        int reach = -1;
        for (int number : ascending.toArray()) {
            while (next < sorted.length && (sorted[next] >> Integer.SIZE) <= number) {
                reach = Math.max(reach, (int) sorted[next++]);
            }
            if (number <= reach) {
                covered.add(number);
            }
        }
        return covered;
    }
}
