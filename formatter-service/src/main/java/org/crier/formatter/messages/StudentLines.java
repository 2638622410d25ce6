package org.crier.formatter.messages;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** A student list as people read it. */
public final class StudentLines {
    public static final int MOST_NAMES = 30;
    public static final String NO_NAMES = "The list has no names. Check your status on the portal.";

    /** Columns that tell students what they know about themselves. */
    private static final Pattern KNOWN_TO_THEM = Pattern.compile(
            "(?i)(name of (the )?)?(course|degree|branch|stream|program(me)?|gender|college|university|institute)( name)?\\W*|.*\\b(10th|12th)\\b.*");

    private static final Pattern OF_RESULT =
            Pattern.compile("(?i)result|status|total|grade|gpa|remark|verdict|outcome|परिणाम");

    /** A message has this much room for a student's own row. */
    private static final int LONGEST_OWN_ROW = 620;

    private static final int MOST_BOLD_CELLS = 8;

    private StudentLines() {}

    static String count(NoticeReading reading) {
        int count = reading.students().size();
        if (count == 0) {
            return reading.form() == PortalTemplate.STAGE_LIST || reading.form() == PortalTemplate.FINAL_LIST
                    ? NO_NAMES
                    : "";
        }
        List<StudentOutcome> outcomes =
                reading.students().stream().map(Student::outcome).distinct().toList();
        String verb = outcomes.equals(List.of(StudentOutcome.SELECTED))
                ? "selected"
                : outcomes.equals(List.of(StudentOutcome.THROUGH)) ? "shortlisted" : "listed";
        return "👥 " + Html.bold(count + (count == 1 ? " student " : " students ") + verb);
    }

    /** All of a short list, and nothing of a long one. */
    static String inMessage(List<Student> students) {
        return students.size() <= MOST_NAMES ? all(students) : "";
    }

    /** As every subscriber may see it. */
    static String all(List<Student> students) {
        List<Student> shown = Disclosure.forSubscriber(students, null);
        String rows = IntStream.range(0, shown.size())
                .mapToObj(at -> (at + 1) + ". " + Html.escape(row(shown.get(at))))
                .collect(Collectors.joining("\n"));
        return shown.size() == students.size()
                ? rows
                : ((shown.isEmpty() ? "Each" : rows + "\nEach of the others") + " is told only their own result.");
    }

    public static String names(List<Student> students) {
        return Html.escape(students.stream()
                .map(student -> student.name().isEmpty()
                        ? Objects.requireNonNullElse(student.enrollment(), "")
                        : student.name())
                .collect(Collectors.joining(", ")));
    }

    public static String identity(Student student) {
        return student.enrollment() == null
                ? student.name()
                : student.name().isEmpty() ? student.enrollment() : student.name() + " (" + student.enrollment() + ")";
    }

    /** {@code Your lab: CL2}, or nothing. It ends its line. */
    static String own(List<Detail> columns) {
        List<Detail> shown = fitting(columns);
        String line = shown.stream()
                .map(column -> (column.label().isEmpty()
                                ? ""
                                : Html.escape(column.label().toLowerCase(Locale.ROOT)) + ": ")
                        + (shown.size() <= MOST_BOLD_CELLS ? Html.bold(column.value()) : Html.escape(column.value())))
                .collect(Collectors.joining(" · "));
        return line.isEmpty()
                ? ""
                : (shown.get(0).label().isEmpty() ? "👉 Your row: " : "👉 Your ") + line
                        + (cutsRow(columns, shown) ? " · … “Full notice” has the rest" : "") + "\n";
    }

    static boolean cutsRow(List<Detail> columns) {
        return cutsRow(columns, fitting(columns));
    }

    private static boolean cutsRow(List<Detail> columns, List<Detail> shown) {
        return columns.size() > 1 && shown.size() < news(columns).count();
    }

    /** The cells that there is room for, in their order. Results get their room first, and then the last cell, which often is one. */
    private static List<Detail> fitting(List<Detail> columns) {
        List<Detail> cells = news(columns).toList();
        List<Detail> byWeight = cells.stream()
                .sorted(Comparator.comparing((Detail cell) ->
                                !OF_RESULT.matcher(cell.label()).find())
                        .thenComparing(cell -> !cell.equals(cells.get(cells.size() - 1))))
                .toList();
        Set<Detail> kept = new HashSet<>();
        int room = LONGEST_OWN_ROW;
        for (Detail cell : byWeight) {
            int length = (cell.label() + ":  · " + cell.value()).length();
            if (length <= room || kept.isEmpty()) {
                kept.add(cell);
                room -= length;
            }
        }
        return cells.stream().filter(kept::contains).toList();
    }

    private static String row(Student student) {
        return Stream.concat(
                        Stream.of(identity(student)), news(student.columns()).map(Detail::value))
                .collect(Collectors.joining(" · "));
    }

    private static Stream<Detail> news(List<Detail> columns) {
        return columns.stream()
                .filter(column -> !KNOWN_TO_THEM.matcher(column.label()).matches());
    }
}
