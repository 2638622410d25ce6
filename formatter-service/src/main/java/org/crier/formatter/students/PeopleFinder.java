package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;

/** Finds what is about people among lines that hold no list of students. */
public final class PeopleFinder {
    /**
     * What follows a name in a typed row of marks: a number that no unit follows, a grade, or a sum. Only signs, a branch's letters or the
     * mark's own label stand before it.
     */
    private static final Pattern MARK = Pattern.compile(
            "(?:(?i:marks?|scored?|got|[cs]?gpa|rank|attendance|total)|[^\\p{L}\\d₹]|\\p{Lu}{2,4}\\b)*+"
                    + "(?:\\d{1,3}(?:\\.\\d{1,2})?(?:/\\d{1,3}|%| marks| अंक| प्रतिशत)?(?: ?[,|;)] ?(?!\\d{3}).*| [-–(].*| \\d{1,3}(?: .*)?|\\.?)|[A-FO][+-]?|(?:(?i:rs\\.?|inr)|₹) ?[\\d,]+(?:/-)?)");

    /** What else may follow a whole name in a typed row: ordinary words, or a number in brackets. An hour, a day or a pay is no remark. */
    private static final Pattern REMARK = Pattern.compile(
            "(?:(?![ :]https?:).)*? (?!(?:and|lpa|lakhs?|onwards|hrs)\\b)\\p{Ll}{3,}\\b.*| [–-] \\p{Lo}(?!.* [–-] )\\S* \\S+ .*| ?\\([^)]*\\d{4}\\).*");

    private static final Pattern VERB_OF_A_RECORD =
            Pattern.compile("^(?:\\p{Lu}\\S* ){2,4}(?:has|was|failed|scored|secured|got) ");
    private static final Pattern BEFORE_A_STUDENT = Pattern.compile(
            "(?i)^dear |certif(?:y|ied) that |awarded to |\\b(?:following|these) (?:students|candidates)\\b[^.:]{0,80}: ");
    private static final Pattern TITLE = Pattern.compile("\\b(?:Mr|Ms|Miss|Km|Kum)\\.? ");
    private static final Pattern OF_A_STUDENTS_RECORD = Pattern.compile(
            "(?i)\\b(?:debarred|suspended|expelled|warned|unfair|misconduct|backlogs?|failed|rejected|marks|[cs]?gpa|attendance|dues|a student of)\\b");
    private static final Pattern OF_A_CV = Pattern.compile(
            "(?i)^(?:curriculum vitae|r[eé]sum[eé]|bio-?data)$|\\b(?:date of birth|d\\.?o\\.?b)\\b[ .:·–-]{1,4}\\d");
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
            int end = endOfRun(lines, start, line -> table > 0 ? line.table() == table : typedRow(line));
            List<NoticeLine> rows = lines.subList(start, end);
            if (table > 0 ? tableOf(rows).aboutPeople(above) : typedRowsOfPeople(rows, above)) {
                found.add(new Run(start, end));
            }
            start = Math.max(end, start + 1);
        }
        return found;
    }

    /** A file goes out whole or not at all, so a list of bare names, or a letter about one student, is enough to hold it. */
    public static boolean inDocument(List<NoticeLine> lines) {
        StudentMentions mentions = new StudentMentions(NoticeLine.text(lines));
        return !tablesIn(lines).isEmpty()
                || StruckRows.countIn(lines) > 0
                || listsBareNames(lines)
                || lines.stream().anyMatch(line -> OF_A_CV.matcher(line.text()).find())
                || lines.stream()
                        .filter(line -> line.table() == 0)
                        .map(NoticeLine::text)
                        .anyMatch(text -> !mentions.in(text).isEmpty() || namesStudent(text));
    }

    /** The rows of a table about people, without the contacts, castes and the like that are never stored. */
    public static List<NoticeLine> withoutWhatIsNeverStored(List<NoticeLine> rows) {
        if (rows.get(0).table() == 0) {
            return rows.stream()
                    .map(PeopleFinder::typedRowWithoutWhatIsNeverStored)
                    .toList();
        }
        Set<Integer> unkept = tableOf(rows).unkeptColumns();
        return rows.stream()
                .map(row -> new NoticeLine(
                        row.depth(),
                        row.marker(),
                        IntStream.range(0, row.cells().size())
                                .filter(at -> !unkept.contains(at))
                                .mapToObj(row.cells()::get)
                                .toList(),
                        row.table(),
                        row.gap()))
                .filter(row -> !row.text().isEmpty()
                        && !PeopleTable.unkeptRow(
                                row.cells().stream().map(RichText::plain).toList()))
                .toList();
    }

    private static NoticeLine typedRowWithoutWhatIsNeverStored(NoticeLine row) {
        NoticeLine kept = row.replace(CellClassifier.MAIL, "").replace(CellClassifier.PHONE, "");
        for (String cell : row.text().split(" ?[,;|] ?| - ", -1)) {
            kept = Disclosure.neverKept(new Detail("", cell))
                    ? kept.replace(Pattern.compile("\\b" + Pattern.quote(cell) + "\\b"), "")
                    : kept;
        }
        return kept;
    }

    /** Under a heading such as "Skills", short lines of unknown words are things. */
    private static boolean listsBareNames(List<NoticeLine> lines) {
        String heading = "";
        int names = 0;
        for (NoticeLine line : lines) {
            String text = line.text();
            boolean bareName = line.table() == 0
                    && text.length() - PersonNames.opening(text).length() < 6
                    && PersonNames.opensInFull(text);
            heading = (text.endsWith(":") || Headings.lowerHeading(text)) ? text : heading;
            names = bareName && !Headings.ofThings(heading) ? names + 1 : 0;
            if (names >= FEWEST_BARE_NAMES) {
                return true;
            }
        }
        return false;
    }

    public static PeopleTable tableOf(List<NoticeLine> rows) {
        return new PeopleTable(rows.stream()
                .map(row -> row.cells().stream().map(RichText::plain).toList())
                .toList());
    }

    private static boolean namesStudent(String text) {
        boolean opensWithStudent = VERB_OF_A_RECORD.matcher(text).find()
                && OF_A_STUDENTS_RECORD.matcher(text).find()
                && PersonNames.opensInFull(text.replaceFirst(" \\p{Ll}.*", ""));
        return opensWithStudent
                || Stream.concat(
                                BEFORE_A_STUDENT.matcher(text).results(),
                                TITLE.matcher(text)
                                        .results()
                                        .filter(any -> OF_A_STUDENTS_RECORD
                                                .matcher(text)
                                                .find()))
                        .anyMatch(found -> PersonNames.opensInFull(
                                text.substring(found.end(), Math.min(text.length(), found.end() + LONGEST_ROW))
                                        .replaceFirst(" \\p{Ll}.*", "")));
    }

    private static boolean typedRow(NoticeLine line) {
        return line.table() == 0
                && line.text().length() <= LONGEST_ROW
                && line.links().isEmpty()
                && (hasMark(line.text()) || hasRemark(line.text()));
    }

    /** Whether it has a few words, and then a mark or a result. */
    private static boolean hasMark(String text) {
        String words = PersonNames.openingWords(text);
        String rest = text.substring(text.indexOf(words) + words.length());
        return !words.isEmpty()
                && (MARK.matcher(rest).matches()
                        || (CellClassifier.RESULT.matcher(rest).find() && PersonNames.opens(words)));
    }

    /** Whether it has a whole name, and then says something of it. A sentence with a student's number is read as their news instead. */
    private static boolean hasRemark(String text) {
        String name = nameIn(text);
        return !StudentMentions.hasNumber(text)
                && PersonNames.opensInFull(name)
                && !Headings.ofThings(name)
                && REMARK.matcher(text.substring(text.indexOf(name) + name.length()))
                        .matches();
    }

    /** In a line that begins with a capital, the name ends where the capitals do. */
    private static String nameIn(String text) {
        return PersonNames.openingWords(text).replaceFirst("^(\\p{Lu}.*?) \\p{Ll}.*", "$1");
    }

    /**
     * One unknown word is name enough beside a result, or below the heading "Name". A third of the rows speak for the rest. Mere
     * remarks count only beside several names, and not under a heading such as "Skills".
     */
    private static boolean typedRowsOfPeople(List<NoticeLine> rows, String above) {
        boolean headed = HEADS_NAMES.matcher(above).matches();
        List<String> texts = rows.stream().map(NoticeLine::text).toList();
        List<String> named = texts.stream()
                .filter(text -> (headed || CellClassifier.RESULT.matcher(text).find())
                        ? PersonNames.opens(nameIn(text))
                        : PersonNames.opensInFull(nameIn(text)))
                .map(PeopleFinder::nameIn)
                .toList();
        boolean marked = texts.stream().anyMatch(PeopleFinder::hasMark);
        return rows.size() > 1
                && named.size() * 3 >= rows.size()
                && (marked
                        || (Set.copyOf(named).size() > 1
                                && !(Headings.lowerHeading(above) && Headings.ofThings(above))));
    }

    private static int endOfRun(List<NoticeLine> lines, int start, Predicate<NoticeLine> belongs) {
        int end = start;
        while (end < lines.size() && belongs.test(lines.get(end))) {
            end++;
        }
        return end;
    }
}
