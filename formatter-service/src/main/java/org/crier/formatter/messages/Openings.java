package org.crier.formatter.messages;

import java.util.Comparator;
import java.util.List;

/** How each listed student's message begins. Where they differ, each student's line carries their own, cut to keep the record small. */
record Openings(List<String> texts, boolean shared) {
    private static final int LONGEST_OWN = 1500;
    private static final int ROOM_FOR_ALL = 2_000_000;

    /** @param headlineAt where the headline begins in each */
    static Openings of(List<String> texts, int headlineAt) {
        if (texts.stream().distinct().count() == 1) {
            return new Openings(texts, true);
        }
        int share = Math.min(LONGEST_OWN, ROOM_FOR_ALL / texts.size());
        return new Openings(
                texts.stream().map(text -> cutTo(text, share, headlineAt)).toList(), false);
    }

    String longest() {
        return texts.stream().max(Comparator.comparingInt(String::length)).orElseThrow();
    }

    /** Empty where all share one. */
    String own(int student) {
        return shared ? "" : texts.get(student) + "\n";
    }

    /** Whole lines, and at least the headline. */
    private static String cutTo(String opening, int most, int headlineAt) {
        int end = Math.max(opening.lastIndexOf('\n', most), opening.indexOf('\n', headlineAt));
        return opening.length() <= most || end < 0 ? opening : opening.substring(0, end);
    }
}
