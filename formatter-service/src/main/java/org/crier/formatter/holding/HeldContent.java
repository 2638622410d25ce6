package org.crier.formatter.holding;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crier.formatter.students.PeopleFinder;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Ids;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.telegram.text.Html;

/**
 * A held part of a notice, with all that is needed to add it once the office has answered.
 *
 * @param after the line that a table stood below
 * @param lines the rows of a table
 * @param students those who were recognised in a scan, in their {@code groups}
 */
public record HeldContent(
        HeldPart part, String after, List<NoticeLine> lines, List<Student> students, List<StudentGroup> groups) {
    private static final int LONGEST_EXCERPT = 5000;

    /** Without its columns that are never stored. */
    public static HeldContent table(List<NoticeLine> rows, String after) {
        Set<Integer> unkept =
                rows.get(0).table() == 0 ? Set.of() : PeopleFinder.tableOf(rows).unkeptColumns();
        List<NoticeLine> kept = rows.stream()
                .map(row -> new NoticeLine(
                        row.depth(),
                        row.marker(),
                        IntStream.range(0, row.cells().size())
                                .filter(at -> !unkept.contains(at))
                                .mapToObj(row.cells()::get)
                                .toList(),
                        row.table(),
                        row.gap()))
                .filter(row -> !row.text().isEmpty())
                .toList();
        String text = NoticeLine.text(kept);
        String reason = "it may be about people"
                + (unkept.isEmpty() ? "" : ". Its columns of contacts, caste and the like were not kept");
        return new HeldContent(
                new HeldPart(
                        idOf(text),
                        "this table",
                        reason,
                        null,
                        Html.shorten(text, LONGEST_EXCERPT),
                        List.of(),
                        HeldPart.State.WAITING),
                after,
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
        List<String> numbers = recognised.stream().map(Student::key).toList();
        return new HeldContent(
                new HeldPart(
                        part.id(), part.name(), part.reason(), part.fileId(), part.excerpt(), numbers, part.state()),
                after,
                lines,
                recognised,
                theirGroups.stream()
                        .map(group -> new StudentGroup(
                                        idOf(part.id() + group.id()),
                                        group.words(),
                                        group.status(),
                                        group.students(),
                                        group.outcome(),
                                        group.reader())
                                .keeping(Set.copyOf(numbers)::contains))
                        .filter(group -> !group.students().isEmpty())
                        .toList());
    }

    HeldContent after(HeldPart.Choice choice) {
        boolean confirmed = choice == HeldPart.Choice.CONFIRM;
        return new HeldContent(
                part.after(choice), after, lines, confirmed ? List.of() : students, confirmed ? List.of() : groups);
    }

    private static HeldContent of(HeldPart part) {
        return new HeldContent(part, "", List.of(), List.of(), List.of());
    }

    private static String idOf(String content) {
        return Ids.of("part", content).substring(0, 8);
    }
}
