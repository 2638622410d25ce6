package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.StudentLineReader.Expectation;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/**
 * A notice's lines, parted into its students and everything else.
 *
 * @param parts the runs of rows, in their order
 * @param prose holds no row of a list
 */
public record StudentLists(List<Part> parts, List<NoticeLine> prose) {
    /** The label of the column that says which of several lists a student is on. */
    public static final String CAPTION = Disclosure.CAPTION;

    private static final Pattern HEADINGS =
            Pattern.compile("(?i)(?=.*name)(?=.*(roll|enrol|\\b(prn|usn|reg|h\\.?t)\\b))[\\w .·|/,()-]{0,90}");
    private static final int LONGEST_CAPTION = 60;

    /** @param line the line of the prose that it stands before */
    public record Part(int line, String caption, List<Student> students) {}

    /** @param portalList the notice is the portal's shortlist, whose every numbered item is a student */
    public static StudentLists of(String title, List<NoticeLine> content, boolean portalList) {

        List<NoticeLine> lines =
                TableSections.opened(StackedTableReader.joined(TypedTableReader.joined(StruckRows.without(content))));
        StudentLineJudge cues = new StudentLineJudge(title, lines, portalList);
        List<NoticeLine> prose = new ArrayList<>();
        List<Part> groups = new ArrayList<>();
        boolean inList = false;
        int tableTried = 0;
        for (int at = 0; at < lines.size(); ) {
            NoticeLine line = lines.get(at);
            Expectation expectation = cues.expectation(
                    at, prose, inList ? groups.get(groups.size() - 1).students() : List.of());
            int end = at + 1;
            List<Student> found = List.of();
            if (line.table() > 0 && line.table() != tableTried) {
                List<List<String>> rows = CombinedColumnSplitter.split(rowsFrom(lines, at));
                if (new PeopleTable(rows).onlyResemblesAList()) {
                    prose.addAll(lines.subList(at, at + rows.size()));
                    at += rows.size();
                    inList = false;
                    continue;
                }
                found = StudentTableReader.read(rows, cues.ofTable(expectation, rows.size()));
                end = found.isEmpty() ? end : at + rows.size();
                tableTried = found.isEmpty() ? line.table() : 0;
            }
            found = found.isEmpty() && !cues.headsNumberedRows(at)
                    ? StudentLineReader.read(line.text(), expectation)
                    : found;
            if (found.isEmpty() && expectation != Expectation.STAFF && cues.oddRow(at, inList)) {
                found = List.of(StudentLineReader.anyRow(line.text()));
            }
            if (found.isEmpty()) {
                found = afterColon(line, prose);
                inList = false;
            }
            if (found.isEmpty()) {
                prose.add(line);
            } else if (inList) {
                groups.get(groups.size() - 1).students().addAll(found);
            } else {
                String caption = caption(prose);
                groups.add(new Part(prose.size(), caption, new ArrayList<>(found)));
            }
            inList = !found.isEmpty();
            at = end;
        }
        return new StudentLists(captioned(groups), PersonalDataRemover.withoutStudentContacts(prose));
    }

    /** With these lines taken out of the prose. The students whom they name by number are a part of the list in their place. */
    public StudentLists without(List<PeopleFinder.Run> runs) {
        int[] kept = IntStream.range(0, prose.size())
                .filter(at -> runs.stream().noneMatch(run -> run.start() <= at && at < run.end()))
                .toArray();
        return runs.isEmpty()
                ? this
                : new StudentLists(
                        Stream.concat(
                                        parts.stream(),
                                        runs.stream()
                                                .map(run -> new Part(
                                                        run.start(),
                                                        "",
                                                        PeopleFinder.tableOf(prose.subList(run.start(), run.end()))
                                                                .students())))
                                .filter(part -> !part.students().isEmpty())
                                .sorted(Comparator.comparingInt(Part::line))
                                .map(part -> new Part(
                                        (int) IntStream.of(kept)
                                                .filter(at -> at < part.line())
                                                .count(),
                                        part.caption(),
                                        part.students()))
                                .toList(),
                        IntStream.of(kept).mapToObj(prose::get).toList());
    }

    public List<Student> students() {
        return StudentMerger.merged(
                parts.stream().flatMap(part -> part.students().stream()).toList());
    }

    /** {@code Selected: A (1), B (2)} leaves its opening words in the prose. */
    private static List<Student> afterColon(NoticeLine line, List<NoticeLine> prose) {
        String[] halves = line.text().split(": ", 2);
        if (halves.length < 2
                || StudentLineJudge.STAFF.matcher(halves[0]).find()
                || !halves[0].matches("(?i).*(student|candidate|shortlist|selected).*")) {
            return List.of();
        }
        List<Student> found = StudentLineReader.read(halves[1], Expectation.NONE);
        if (!found.isEmpty()) {
            prose.add(NoticeLine.of(halves[0] + ":"));
        }
        return found;
    }

    private static List<List<String>> rowsFrom(List<NoticeLine> lines, int first) {
        return lines.subList(first, lines.size()).stream()
                .takeWhile(row -> row.table() == lines.get(first).table())
                .map(row -> row.cells().stream().map(RichText::plain).toList())
                .toList();
    }

    /** The words that introduce a list. Column headings that were pasted as text go with the list. */
    private static String caption(List<NoticeLine> prose) {
        if (!prose.isEmpty()
                && HEADINGS.matcher(prose.get(prose.size() - 1).text()).matches()
                && WordMatcher.of(prose.get(prose.size() - 1).text()).stream()
                        .noneMatch(word -> word.matches("are|have|is|who|not|list|names|students|candidates"))) {
            prose.remove(prose.size() - 1);
        }
        String caption = prose.isEmpty() || prose.get(prose.size() - 1).text().matches(".*\\d{5}.*|.*\\d\\p{L}+\\d.*")
                ? ""
                : prose.get(prose.size() - 1).text().replaceFirst("[:\\s-]+$", "");
        return Html.shorten(PersonalDataRemover.withoutContacts(caption), LONGEST_CAPTION);
    }

    /** With several lists, as for two roles or a waiting list, each student keeps the caption of their own. */
    private static List<Part> captioned(List<Part> parts) {
        return parts.stream()
                .map(part -> parts.size() == 1 || part.caption().isEmpty()
                        ? part
                        : new Part(
                                part.line(),
                                part.caption(),
                                part.students().stream()
                                        .map(student -> student.withColumns(Stream.concat(
                                                        student.columns().stream(),
                                                        Stream.of(new Detail(CAPTION, part.caption())))
                                                .toList()))
                                        .toList()))
                .toList();
    }
}
