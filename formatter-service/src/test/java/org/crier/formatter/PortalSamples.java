package org.crier.formatter;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invented notices in the shapes of the portal's templates. */
public final class PortalSamples {
    public static final String POSTING = "Open for applications - Quillon Labs's Job Profile - Data Analyst";
    public static final String NEW_DEADLINE =
            "Deadline for Applications changed - Quillon Labs's Job Profile - Data Analyst";
    public static final String SHORTLIST =
            "Shortlist published for Stage 2 (Coding round)  of Quillon Labs's Data Analyst ";
    public static final String FINAL_LIST = "Final shortlist for Quillon Labs's Data Analyst ";
    public static final String SESSION =
            "Venue and Date published for Stage 2 (Coding round) of Quillon Labs's Data Analyst";

    private PortalSamples() {}

    public static String posting(String deadline) {
        return """
                <p><b>Applicable Courses</b><ol><li>B.Tech - IT, <span>RIT</span></li><li>B.Tech - CSE, <span>RIT</span></li></ol></p>
                <p><b>Eligibility</b><ol><li>B.Tech<ul><li>Class 10th - 65 PERCENT</li><li>Undergraduate - 7.2 CGPA</li></ul></li>
                <li>No backlogs</li></ol></p>
                <p><b>Hiring Process - Stages</b><ol><li>Screening</li><li>Coding round</li><li>Panel</li></ol></p>
                <p><span><b>Deadline for applications is <b>%s</b></span> .</p>
                """.formatted(deadline);
    }

    public static String session(String venue, String from, String to) {
        return "<ul><li>Venue: <b>%s</b></li><li>Timing: <b>%s IST</b>\nto <b>%s IST</b></li></ul>"
                .formatted(venue, from, to);
    }

    public static String list(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(n -> "<li>%s (%s)</li>".formatted(name(n), number(n)))
                .collect(Collectors.joining("", "<ol>", "</ol>"));
    }

    /** Rows of cells that are parted by bars. */
    public static String table(String... rows) {
        return Arrays.stream(rows)
                .map(row -> "<tr><td>" + row.replace("|", "</td><td>") + "</td></tr>")
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    public static String name(int n) {
        return "Ila Voss" + (char) ('a' + n / 26 % 26) + (char) ('a' + n % 26);
    }

    public static String number(int n) {
        return String.valueOf(47_205_000 + n);
    }
}
