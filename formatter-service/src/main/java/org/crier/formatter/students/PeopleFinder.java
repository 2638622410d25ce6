package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;

/** Finds what is about people among lines that hold no list of students. */
public final class PeopleFinder {
    /**
     * What follows a name in a typed row of marks: a number that no unit follows, or a grade. Only signs, a branch's letters or the
     * mark's own label stand before it.
     */
    private static final Pattern MARK = Pattern.compile(
            "(?:(?i:marks?|scored?|got|[cs]?gpa|rank|attendance|total)|[^\\p{L}\\d₹]|\\p{Lu}{2,4}\\b)*+"
                    + "(?:\\d{1,3}(?:\\.\\d{1,2})?(?:/\\d{1,3}|%| marks)?(?: ?[,|;)] ?(?!\\d{3}).*| [-–(].*| \\d{1,3}(?: .*)?|\\.?)|[A-FO][+-]?)");

    private static final Pattern ADDRESSEE = Pattern.compile("(?i)(?:^dear|certif(?:y|ied) that|awarded to) (.*)");
    private static final Pattern HEADS_NAMES =
            Pattern.compile("(?i)(?=.{0,80}$).*\\b(?:name|student|candidate)\\b\\W+\\w.*(?<![.!?:])");
    private static final int LONGEST_ROW = 160;
    private static final int FEWEST_BARE_NAMES = 4;

    /** The lines from {@code start} up to, but not including, {@code end}. */
    public record Run(int start, int end) {}

    private PeopleFinder() {}

    /** The tables about people, and the runs of typed lines that each have a name and a result, in their order. */
    public static List<Run> tablesIn(List<NoticeLine> lines) {
        List<Run> found = new ArrayList<>();
        for (int start = 0; start < lines.size(); ) {
            int table = lines.get(start).table();
            String above = start == 0 ? "" : lines.get(start - 1).text();
            boolean headed = HEADS_NAMES.matcher(above).matches();
            int end = endOfRun(lines, start, line -> table > 0 ? line.table() == table : typedRow(line, headed));
            if (table > 0 ? tableOf(lines.subList(start, end)).aboutPeople(above) : end - start > 1) {
                found.add(new Run(start, table > 0 ? end : endOfRun(lines, end, line -> typedRow(line, true))));
                end = found.get(found.size() - 1).end();
            }
            start = Math.max(end, start + 1);
        }
        return found;
    }

    /** A file goes out whole or not at all, so a list of bare names, or a letter about one student, is enough to hold it. */
    public static boolean inDocument(List<NoticeLine> lines) {
        StudentMentions mentions = new StudentMentions(NoticeLine.text(lines));
        Predicate<NoticeLine> bareName = line -> line.table() == 0
                && line.text().length() - PersonNames.opening(line.text()).length() < 6
                && PersonNames.opensInFull(line.text());
        return !tablesIn(lines).isEmpty()
                || StruckRows.countIn(lines) > 0
                || IntStream.range(0, lines.size())
                        .anyMatch(at -> endOfRun(lines, at, bareName) - at >= FEWEST_BARE_NAMES)
                || lines.stream()
                        .filter(line -> line.table() == 0)
                        .map(NoticeLine::text)
                        .anyMatch(text -> !mentions.in(text).isEmpty() || addresses(text));
    }

    public static PeopleTable tableOf(List<NoticeLine> rows) {
        return new PeopleTable(rows.stream()
                .map(row -> row.cells().stream().map(RichText::plain).toList())
                .toList());
    }

    private static boolean addresses(String text) {
        return ADDRESSEE
                .matcher(text)
                .results()
                .anyMatch(found -> PersonNames.opensInFull(found.group(1).replaceFirst(" \\p{Ll}.*", "")));
    }

    /** @param expected rows of people stand above it, or their headings do, so that one word is name enough */
    private static boolean typedRow(NoticeLine line, boolean expected) {
        String text = line.text();
        String name =
                line.table() > 0 || text.length() > LONGEST_ROW || !line.links().isEmpty()
                        ? ""
                        : PersonNames.opening(text);
        if (name.isEmpty()) {
            return false;
        }
        String rest = text.substring(text.indexOf(name) + name.length());
        return CellClassifier.RESULT.matcher(rest).find()
                || ((expected || PersonNames.opensInFull(text))
                        && MARK.matcher(rest).matches());
    }

    private static int endOfRun(List<NoticeLine> lines, int start, Predicate<NoticeLine> belongs) {
        int end = start;
        while (end < lines.size() && belongs.test(lines.get(end))) {
            end++;
        }
        return end;
    }
}
