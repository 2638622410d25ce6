package org.crier.formatter.messages;

import java.util.regex.Pattern;
import org.crier.telegram.text.Html;

/**
 * A headline that a phone shows in three lines, and what is left of it for the line below.
 *
 * @param rest empty where all of it fits
 */
public record Headline(String head, String rest) {
    /** With its picture, a first line stays within 120. */
    static final int LONGEST = 112;

    private static final Pattern JOINT = Pattern.compile("\\s*[-–—|]+\\s+|\\s+[-–—|]+\\s*|[:,;]\\s+");

    /** It is parted at its last dash or comma that leaves a head worth reading, and otherwise between words. */
    public static Headline of(String text, int longest) {
        String line = text.replaceAll("\\s+", " ");
        if (line.length() <= longest) {
            return new Headline(line, "");
        }
        return JOINT.matcher(line)
                .results()
                .filter(joint -> joint.start() >= longest / 4 && joint.start() < longest)
                .reduce((earlier, later) -> later)
                .map(joint -> new Headline(line.substring(0, joint.start()), line.substring(joint.end())))
                .orElseGet(() -> {
                    int space = line.lastIndexOf(' ', longest - 1);
                    int end = space >= longest / 4
                            ? space
                            : line.offsetByCodePoints(0, line.codePointCount(0, longest - 2));
                    return new Headline(
                            line.substring(0, end), line.substring(end).strip());
                });
    }

    /** The head, marked where something is left out. */
    public String cut() {
        return rest.isEmpty() ? head : head + "…";
    }

    String html(String icon) {
        return icon + " " + Html.bold(head) + (rest.isEmpty() ? "" : "\n" + Html.escape(rest));
    }
}
