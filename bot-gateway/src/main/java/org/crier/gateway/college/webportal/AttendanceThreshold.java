package org.crier.gateway.college.webportal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.WebportalApi.SubjectAttendance;
import org.crier.telegram.text.Html;

/** The least attendance that a student needs. Whole numbers only, so that a student exactly on the line is never misjudged. */
record AttendanceThreshold(int percent) {
    private static final String RANGE =
            "Give the attendance that you aim for as a number from 1 to 99, such as /attendance 80";

    AttendanceThreshold {
        InvalidInput.unless(percent >= 1 && percent <= 99, RANGE);
    }

    static AttendanceThreshold typed(String text) {
        InvalidInput.unless(text.matches("\\d{1,3} ?%?"), RANGE);
        return new AttendanceThreshold(Integer.parseInt(text.replaceAll("\\D", "")));
    }

    int canMiss(int attended, int held) {
        return Math.max(0, (100 * attended - percent * held) / percent);
    }

    int mustAttend(int attended, int held) {
        return Math.max(0, -Math.floorDiv(100 * attended - percent * held, 100 - percent));
    }

    /** The subjects that need attention come first. */
    String report(List<SubjectAttendance> subjects) {
        if (subjects.isEmpty()) {
            return "The Webportal shows no attendance for this semester yet.";
        }
        long below = subjects.stream()
                .filter(subject -> subject.percent() != null && subject.percent() < percent)
                .count();
        String heading = below == 0
                ? "No subject is below " + percent + "%"
                : below + (below == 1 ? " subject is" : " subjects are") + " below " + percent + "%";
        return subjects.stream()
                .sorted(Comparator.comparing(
                        SubjectAttendance::percent, Comparator.nullsLast(Comparator.naturalOrder())))
                .map(this::line)
                .collect(Collectors.joining("\n\n", "📊 " + Html.bold(heading) + "\n\n", ""));
    }

    private String line(SubjectAttendance subject) {
        String name = Html.escape(subject.subject());
        if (subject.percent() == null) {
            return "⚪ " + name + "\nNo classes yet";
        }
        // Rounded down, so that 74.96 never reads as 75.
        String shown = BigDecimal.valueOf(subject.percent())
                .setScale(1, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
        String first = (subject.percent() < percent ? "🔴 " : "🟢 ") + Html.bold(shown + "%") + " " + name + "\n";
        if (subject.held() == 0) {
            return first + "The Webportal gives no count of classes";
        }
        int needed = mustAttend(subject.attended(), subject.held());
        int spare = canMiss(subject.attended(), subject.held());
        String advice = needed > 0
                ? "attend the next " + needed
                : spare > 0 ? "you can miss " + spare : "you cannot miss the next";
        return first + subject.attended() + " of " + subject.held() + " · " + advice;
    }
}
