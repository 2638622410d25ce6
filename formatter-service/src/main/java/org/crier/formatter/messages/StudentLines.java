package org.crier.formatter.messages;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
            "(?i).*\\b(course|degree|branch|stream|program(me)?|gender|college|university|institute|cgpa|percentage|10th|12th|backlogs?)\\b.*");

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
        String line = news(columns)
                .limit(6)
                .map(column -> (column.label().isEmpty()
                                ? ""
                                : Html.escape(column.label().toLowerCase(Locale.ROOT)) + ": ")
                        + Html.bold(Html.shorten(column.value(), 60)))
                .collect(Collectors.joining(" · "));
        return line.isEmpty() ? "" : (line.startsWith("<") ? "👉 Your row: " : "👉 Your ") + line + "\n";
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
