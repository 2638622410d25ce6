package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.outcomes.ListNews;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** A list of students as an admin edits it: {@code 22104518 | Ira Rao | shortlisted | Lab: CL2} on each line. */
public final class StudentListText {
    private static final Map<String, StudentOutcome> NEWS = Map.of(
            "shortlisted", StudentOutcome.THROUGH,
            "selected", StudentOutcome.SELECTED,
            "waitlisted", StudentOutcome.WAITLISTED,
            "out", StudentOutcome.OUT,
            "not shortlisted", StudentOutcome.OUT,
            "not selected", StudentOutcome.OUT,
            "rejected", StudentOutcome.OUT,
            "listed", StudentOutcome.LISTED);
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}[^:]{0,60}): (.*)");

    private StudentListText() {}

    public static String of(List<Student> students) {
        return students.stream().map(StudentListText::lineOf).collect(Collectors.joining("\n"));
    }

    /**
     * Applies what was changed in the text of a list. A line that was left alone keeps its student as they are now.
     *
     * @param shown the students from whom the text was made
     * @param now the same students in the same order, with what the notice's edited words say of them
     * @throws InvalidInput naming the line that is no student's
     */
    public static List<Student> read(String text, List<Student> shown, List<Student> now) {
        Map<String, Student> untouched = new HashMap<>();
        IntStream.range(0, shown.size()).forEach(at -> untouched.put(lineOf(shown.get(at)), now.get(at)));
        List<StudentOutcome> outcomes =
                now.stream().map(Student::outcome).distinct().toList();
        Student model = outcomes.size() == 1 ? now.get(0) : new Student("", null, List.of());
        return StudentMerger.merged(text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> Optional.ofNullable(untouched.get(line))
                        .orElseGet(() -> withUneditedNews(student(line, model, shown), shown, now)))
                .toList());
    }

    /** Where a line was edited but its news was not, the student has the news that the notice's edited words give. */
    private static Student withUneditedNews(Student edited, List<Student> shown, List<Student> now) {
        return IntStream.range(0, shown.size())
                .filter(at -> shown.get(at).key().equals(edited.key())
                        && shown.get(at).outcome() == edited.outcome())
                .mapToObj(at -> edited.with(now.get(at).outcome(), now.get(at).evidence()))
                .findFirst()
                .orElse(edited);
    }

    private static String lineOf(Student student) {
        String news = switch (student.outcome()) {
            case THROUGH -> "shortlisted";
            case SELECTED, WAITLISTED, OUT, LISTED -> student.outcome().wireName();
        };
        return Stream.concat(
                        Stream.of(Objects.toString(student.enrollment(), ""), student.name(), news),
                        student.columns().stream()
                                .map(cell -> (cell.label().isEmpty() ? "" : cell.label() + ": ") + cell.value()))
                .filter(cell -> !cell.isBlank())
                .map(cell -> cell.replaceAll("\\s+", " ").replace('|', '/').strip())
                .collect(Collectors.joining(" | "));
    }

    /** @param model the student whose news is given to a line that states none */
    private static Student student(String line, Student model, List<Student> shown) {
        List<String> cells = new ArrayList<>(List.of(line.split("\\s*[|\\t]\\s*", -1)));
        cells.removeIf(String::isEmpty);
        StudentOutcome outcome = cells.stream()
                .map(cell -> NEWS.get(WordMatcher.key(cell)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        cells.removeIf(cell -> NEWS.containsKey(WordMatcher.key(cell)));
        List<String> naming = cells.stream()
                .limit(2)
                .takeWhile(cell -> !LABELLED.matcher(cell).matches())
                .toList();
        // A number that the list had is a number, whatever its shape.
        List<Student> named = shown.stream()
                .filter(old -> naming.size() == 2 && naming.get(0).equals(old.enrollment()))
                .filter(old -> naming.get(1).equals(old.name()) || CellClassifier.name(naming.get(1)))
                .map(old -> new Student(naming.get(1), old.enrollment(), List.of()))
                .findFirst()
                .map(List::of)
                .orElseGet(() ->
                        StudentLineReader.read(String.join(", ", naming), StudentLineReader.Expectation.ANNOUNCED));
        String quoted = "“" + Html.shorten(line, 80) + "”";
        InvalidInput.unless(
                named.size() == 1,
                "The list's line " + quoted + " does not name one student. Begin it with their number and name.");
        List<Detail> own = Stream.concat(
                        named.get(0).columns().stream(),
                        cells.stream().skip(naming.size()).map(StudentListText::cell))
                .filter(cell -> !CellClassifier.personal(cell.value()) && !TableColumn.withholds(cell.label()))
                .toList();
        InvalidInput.unless(
                outcome != null
                        || own.stream()
                                .noneMatch(cell -> CellClassifier.RESULT
                                        .matcher(cell.value())
                                        .find()),
                "Give the news in " + quoted + " between bars, as shortlisted, selected, waitlisted, out or listed.");
        return outcome == null || outcome == model.outcome()
                ? named.get(0).withColumns(own).with(model.outcome(), model.evidence())
                : named.get(0)
                        .withColumns(own)
                        .with(outcome, outcome == StudentOutcome.OUT ? ListNews.OUT_BY_OFFICE : null);
    }

    private static Detail cell(String text) {
        Matcher labelled = LABELLED.matcher(text);
        return labelled.matches()
                ? new Detail(labelled.group(1), labelled.group(2))
                : new Detail(CellClassifier.label(text), text);
    }
}
