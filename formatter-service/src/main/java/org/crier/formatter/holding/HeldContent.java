package org.crier.formatter.holding;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.students.PeopleFinder;
import org.crier.kit.text.GroupQuestion;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Ids;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.telegram.text.Html;

/**
 * A held part of a notice, with all that is needed to add it once the office has answered.
 *
 * @param lineAbove the line that a table stood below
 * @param lines the rows of a table
 * @param students those who were recognised in a scan, in their {@code groups}
 */
public record HeldContent(
        HeldPart part, String lineAbove, List<NoticeLine> lines, List<Student> students, List<StudentGroup> groups) {
    private static final int LONGEST_EXCERPT = 5000;

    /** Without what is never stored. A table that then names nobody is of no use, and is only reported. */
    public static HeldContent table(List<NoticeLine> rows, String lineAbove) {
        List<NoticeLine> kept = PeopleFinder.withoutWhatIsNeverStored(rows);
        String text = NoticeLine.text(kept);
        boolean whole = text.equals(NoticeLine.text(rows));
        if (!whole && PeopleFinder.tablesIn(kept).isEmpty()) {
            return leftOut("the notice", "a table of people's contacts or personal data, which are never stored");
        }
        String reason = "it may be about people" + (whole ? "" : ". Its contacts, castes and the like were not kept");
        return new HeldContent(
                new HeldPart(
                        idOf(text),
                        "this table",
                        reason,
                        null,
                        Html.shorten(text, LONGEST_EXCERPT),
                        List.of(),
                        HeldPart.State.WAITING),
                lineAbove,
                kept,
                List.of(),
                List.of());
    }

    public static HeldContent file(String name, String fileId, String reason, HeldPart.State state) {
        return of(new HeldPart(idOf(fileId), name, reason, fileId, "", List.of(), state));
    }

    /** @param what such as "2 hidden rows" */
    public static HeldContent leftOut(String name, String what) {
        return of(new HeldPart(idOf(name + what), name, what, null, "", List.of(), HeldPart.State.LEFT_OUT));
    }

    /** The same scan, with the students who were recognised in it. Each has a number. */
    public HeldContent listing(List<Student> recognised, List<StudentGroup> theirGroups) {
        List<StudentGroup> renamed = theirGroups.stream()
                .map(group -> new StudentGroup(
                        idOf(part.id() + group.id()),
                        group.words(),
                        group.status(),
                        group.students(),
                        group.outcome(),
                        group.reader()))
                .toList();
        return new HeldContent(part, lineAbove, lines, Disclosure.kept(recognised), renamed).onlyWith(student -> true);
    }

    /** Its excerpt shows the office all that these students would be told. */
    HeldContent onlyWith(Predicate<Student> wanted) {
        List<Student> left = students.stream().filter(wanted).toList();
        List<String> numbers = left.stream().map(Student::key).toList();
        Set<String> staying = Set.copyOf(numbers);
        String rows = left.stream()
                .map(student -> Stream.concat(
                                Stream.of(student.key(), student.name()),
                                student.columns().stream().map(Detail::value))
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining(" · ", "", " → " + GroupQuestion.label(student.outcome()))))
                .collect(Collectors.joining("\n"));
        return new HeldContent(
                new HeldPart(
                        part.id(),
                        part.name(),
                        part.reason(),
                        part.fileId(),
                        lines.isEmpty() ? Html.shorten(rows, LONGEST_EXCERPT) : part.excerpt(),
                        numbers,
                        part.state()),
                lineAbove,
                lines,
                left,
                groups.stream()
                        .map(group -> group.keeping(staying::contains))
                        .filter(group -> !group.students().isEmpty())
                        .toList());
    }

    public HeldContent answered(HeldPart.Choice choice) {
        return new HeldContent(part.after(choice), lineAbove, lines, students, groups)
                .onlyWith(student -> choice != HeldPart.Choice.CONFIRM);
    }

    private static HeldContent of(HeldPart part) {
        return new HeldContent(part, "", List.of(), List.of(), List.of());
    }

    private static String idOf(String content) {
        return Ids.of("part", content).substring(0, 8);
    }
}
