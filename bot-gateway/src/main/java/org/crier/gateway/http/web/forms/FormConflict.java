package org.crier.gateway.http.web.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What saving a form would undo. The template {@code parts/conflict} shows it.
 *
 * @param untouched the labels of the differing fields that the person left as their page showed them
 */
public record FormConflict(List<Difference> differences, Set<String> untouched) {
    /** One field, as it is stored now and as the form has it. */
    public record Difference(String label, List<Line> stored, List<Line> typed) {
        static Difference between(FormField stored, FormField typed) {
            List<String> storedLines = stored.shown().lines().toList();
            List<String> typedLines = typed.shown().lines().toList();
            return new Difference(stored.label(), excerpt(storedLines, typedLines), excerpt(typedLines, storedLines));
        }
    }

    /** @param marked the other side lacks it */
    public record Line(String text, boolean marked) {}

    /** The value to show in the form again, so that saving it keeps both what the person changed and what they did not touch. */
    public <T> T merged(String label, T stored, T typed) {
        return untouched.contains(label) ? stored : typed;
    }

    /** Of the lines with which both texts begin or end, only the one next to the difference is shown. */
    private static List<Line> excerpt(List<String> lines, List<String> others) {
        int shorter = Math.min(lines.size(), others.size());
        int sameAtStart = 0;
        while (sameAtStart < shorter && lines.get(sameAtStart).equals(others.get(sameAtStart))) {
            sameAtStart++;
        }
        int sameAtEnd = 0;
        while (sameAtStart + sameAtEnd < shorter
                && lines.get(lines.size() - 1 - sameAtEnd).equals(others.get(others.size() - 1 - sameAtEnd))) {
            sameAtEnd++;
        }
        Set<String> shared = Set.copyOf(others);
        List<Line> excerpt = new ArrayList<>();
        if (sameAtStart > 1) {
            excerpt.add(new Line("…", false));
        }
        lines.subList(Math.max(0, sameAtStart - 1), lines.size() - Math.max(0, sameAtEnd - 1))
                .forEach(line -> excerpt.add(new Line(line, lines.size() > 1 && !shared.contains(line))));
        if (sameAtEnd > 1) {
            excerpt.add(new Line("…", false));
        }
        return excerpt;
    }
}
