package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/**
 * Judges whether a table that is no list of students may still be about people. Words that nobody knows count as names, unless a
 * heading or a label says that they are things. Staff and speakers do not count.
 */
public record PeopleTable(List<List<String>> rows) {
    private static final Pattern OF_STAFF = Pattern.compile(
            "(?i)\\b(?:dr|prof|sh|shri|smt|registrar|warden|librarian|professor|officer|co-?ordinator|director|dean|principal|conven[eo]r|chair\\w*|member|secretary|recruiter|tpo|hr (?:manager|executive|head))\\b");
    private static final Pattern OF_A_CONTACT = Pattern.compile("(?i).*\\b(?:designation|contact person|spoc)\\b.*");
    private static final Pattern OF_ASSESSMENTS =
            Pattern.compile("(?i)\\W*(?:subjects?|papers?|tests?|rounds?|criteri\\w+|parameters?)\\W*");
    private static final Pattern RANGE = Pattern.compile("(?i).*\\d(?: ?to ?| [-–] )\\w*\\d.*|\\d{1,3}[-–]\\d{1,3}");
    private static final Pattern HOUR_OR_WEEKDAY = Pattern.compile(
            "(?i)\\b\\d{1,2}(?:[:.][0-5]\\d)? ?(?:[ap]\\.?m\\b|(?:-|–|to|से) ?\\d{1,2}(?![\\d/-]))|\\b\\d{1,2}:[0-5]\\d\\b|\\([01]\\d[0-5][05]\\)|\\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?)(?:day)?\\b|वार$");
    private static final Pattern ROOM = Pattern.compile("\\p{L}{1,5}[ -]?\\d{1,3}");
    private static final Pattern DAY = Pattern.compile(
            "(?i)[0-3]?\\d([./-])[01]?\\d\\1\\d{2,4}|\\d\\w{0,3}[ -]?(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec).*");
    /** A bare number or grade, or words that run on as a sentence does. */
    private static final Pattern REMARK =
            Pattern.compile("(?:₹|Rs\\.? ?)?[\\d.,]+(?:%|/\\d+|/-)?|[A-FO][+-]?|.* \\p{Ll}+ \\p{Ll}.*");

    private static final int HEADING_ROWS = 6;
    private static final int ROWS_THAT_TELL = 50;
    private static final int MOST_STAFF = 12;
    private static final int MOST_LATER_HEADINGS = 5;

    /** Leaves out the title rows above the table. */
    public PeopleTable {
        List<List<String>> body = rows.stream()
                .dropWhile(row -> row.stream().filter(cell -> !cell.isEmpty()).count() < 2)
                .toList();
        rows = (body.isEmpty() || rows.size() - body.size() > HEADING_ROWS) ? rows : body;
    }

    /** @param above the line before the table */
    public boolean aboutPeople(String above) {
        List<List<String>> columns = columns(rows);
        if (columns.stream().anyMatch(PeopleTable::holdsNumbers) || mentionsStudents()) {
            return true;
        }
        if (ofStaff(above) || isSchedule() || (rows.size() == 1 && TableColumn.headings(rows.get(0)))) {
            return false;
        }
        List<List<String>> filled = rows.stream()
                .map(row -> row.stream()
                        .filter(cell -> !cell.matches("[\\p{Punct} ]*(?:\\d{1,2}\\.?)?"))
                        .toList())
                .toList();
        if (isForm(filled)) {
            return IntStream.range(0, filled.size()).anyMatch(at -> namesPerson(filled, at)) || hasLaterListOfNames();
        }
        return columns.stream().anyMatch(column -> holdsIdentities(column) || holdsNames(column))
                || namesInHeadings()
                || hasLaterListOfNames();
    }

    /** Whether it must not be read as a list, since it has the codes of courses or jobs, or ranges of numbers, or is a form about one person. */
    public boolean onlyResemblesAList() {
        List<List<String>> columns = columns(rows.subList(0, Math.min(rows.size(), ROWS_THAT_TELL)));
        boolean codes = columns.stream().anyMatch(column -> mostly(column, StudentMentions::hasNumber))
                && columns.stream()
                        .noneMatch(column ->
                                holdsNumbers(column) || holdsIdentities(column) || Headings.ofPeople(first(column)));
        boolean form = width() == 2
                && rows.get(0).size() == 2
                && Headings.ofPeople(rows.get(0).get(0))
                && rows.stream().skip(1).noneMatch(row -> StudentMentions.hasNumber(row.get(0)))
                && (PersonNames.opensInFull(rows.get(0).get(1))
                        || StudentMentions.hasNumber(rows.get(0).get(1)));
        boolean ranges = columns.stream()
                .anyMatch(column -> Headings.ofIdentities(first(column))
                        && mostly(column, RANGE.asMatchPredicate())
                        && !mostly(column, StudentMentions::hasNumber));
        return rows.size() > 1 && (codes || ranges || form);
    }

    /** The places of its columns of contacts, caste, health and the like, which are never stored. */
    Set<Integer> unkeptColumns() {
        List<List<String>> columns = columns(rows);
        return IntStream.range(0, columns.size())
                .filter(at -> Headings.ofWhatIsNeverStored(first(columns.get(at)))
                        || mostly(
                                columns.get(at),
                                cell -> Disclosure.neverKept(new Detail("", cell)) || CellClassifier.contact(cell)))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** A form, or a table with a column for each person, has such things in a row. */
    static boolean unkeptRow(List<String> row) {
        return row.size() > 1
                && row.get(0).length() < 30
                && Headings.ofWhatIsNeverStored(row.get(0))
                && !CellClassifier.contact(row.get(0));
    }

    /** Single unknown words are too little to drop a file for, since they may be a fee table's categories. */
    public boolean hasWhatIsNeverStored() {
        boolean surelyPeople = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> Headings.ofPeople(cell)
                        || CellClassifier.contact(cell)
                        || PersonNames.opensInFull(cell)
                        || StudentMentions.hasNumber(cell));
        return surelyPeople && (!unkeptColumns().isEmpty() || rows.stream().anyMatch(PeopleTable::unkeptRow));
    }

    /**
     * The students whom it names by number. The only one of a form gets the form's rows as their cells. Any other gets the label
     * beside their number, or else the heading above it.
     */
    List<Student> students() {
        List<Student> students = new ArrayList<>();
        for (List<String> row : rows) {
            for (int at = 0; at < row.size(); at++) {
                boolean labelled = at > 0 && row.size() == 2 && !StudentMentions.hasNumber(row.get(0));
                String label = labelled
                        ? row.get(0)
                        : at < rows.get(0).size() ? rows.get(0).get(at) : "";
                List<Student> named = StudentMentions.ofNumbersIn(row.get(at));
                if (!named.isEmpty() && !Headings.ofCodes(label)) {
                    boolean saysNothing =
                            label.isEmpty() || StudentMentions.hasNumber(label) || Headings.ofIdentities(label);
                    named.forEach(student -> students.add(
                            student.withColumns(saysNothing ? List.of() : List.of(new Detail("", label)))));
                }
            }
        }
        return students.size() == 1 && width() == 2 ? List.of(students.get(0).withColumns(formAsCells())) : students;
    }

    private List<Detail> formAsCells() {
        return rows.stream()
                .filter(row -> row.size() == 2
                        && !Headings.ofPeople(row.get(0))
                        && !unkeptRow(row)
                        && !CellClassifier.personal(row.get(1)))
                .map(row -> new Detail(
                        Html.shorten(row.get(0), 40), Html.shorten(row.get(1), StudentTableReader.LONGEST_CELL)))
                .toList();
    }

    private int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** One code could be anything, unless its row speaks of a student. */
    private boolean mentionsStudents() {
        StudentMentions alone = new StudentMentions("");
        int numbers = students().size();
        return numbers > 1
                || (numbers == 1
                        && rows.stream()
                                .anyMatch(
                                        row -> !alone.in(String.join(" ", row)).isEmpty()));
    }

    /** A calendar has only names and days. A timetable has hours or weekdays, and no student's heading, mark or remark. */
    private boolean isSchedule() {
        List<List<String>> columns = columns(rows);
        if (rows.get(0).size() > 1
                && rows.get(0).stream().allMatch(cell -> Headings.ofDays(cell) || cell.equalsIgnoreCase("name"))) {
            return columns.stream().anyMatch(column -> mostly(column, DAY.asMatchPredicate()));
        }
        Predicate<List<String>> timed = cells -> mostly(cells, HOUR_OR_WEEKDAY.asPredicate());
        // An hour beside a name and one more word may be an appointment and its reason, so a heading or a room must
        // show what it is.
        boolean ofClasses = columns.size() == 2
                || columns.stream()
                        .filter(timed.negate())
                        .anyMatch(column ->
                                Headings.lowerHeading(first(column)) || mostly(column, ROOM.asMatchPredicate()));
        return (timed.test(rows.get(0)) || (ofClasses && columns.stream().anyMatch(timed)))
                && columns.stream().filter(timed.negate()).noneMatch(PeopleTable::mayBePrivate);
    }

    private static boolean mayBePrivate(List<String> column) {
        String heading = first(column);
        return Headings.ofPeople(heading)
                || Headings.ofIdentities(heading)
                || Headings.ofPrivateMatters(heading)
                || column.stream()
                        .anyMatch(cell -> CellClassifier.RESULT.matcher(cell).find() || CellClassifier.contact(cell))
                || (!Headings.ofThings(heading) && column.stream().anyMatch(REMARK.asMatchPredicate()));
    }

    /** Each row must show it: by a title or a post, or by a contact where the table is one of whom to ask. */
    private boolean ofStaff(String above) {
        boolean whomToAsk = StudentLineJudge.STAFF.matcher(above).find()
                || rows.get(0).stream().anyMatch(OF_A_CONTACT.asPredicate());
        return rows.size() <= MOST_STAFF
                && rows.stream()
                        .flatMap(List::stream)
                        .noneMatch(cell -> Headings.ofPrivateMatters(cell)
                                || Headings.ofIdentities(cell)
                                || (Headings.ofPeople(cell) && !cell.matches("(?i)(?:full )?name")))
                && rows.stream().skip(rows.size() > 1 ? 1 : 0).allMatch(row -> {
                    boolean titled = row.stream().anyMatch(OF_STAFF.asPredicate());
                    // A student's row may name their guide, so a title speaks only for a row with one name.
                    return row.stream()
                                    .anyMatch(cell ->
                                            CellClassifier.contact(cell) || cell.equals(PersonalDataRemover.GONE))
                            ? titled || whomToAsk
                            : titled
                                    && row.stream()
                                                    .filter(cell -> PersonNames.opensInFull(cell)
                                                            || cell.matches("(?i)(?:dr|prof)[. ].*"))
                                                    .count()
                                            < 2;
                });
    }

    /** A form has a label and its value in each row, as a job's description has. */
    private static boolean isForm(List<List<String>> rows) {
        List<String> labels = rows.stream()
                .filter(row -> row.size() == 2)
                .map(row -> row.get(0))
                .toList();
        return rows.stream().allMatch(row -> row.size() <= 2)
                && labels.stream().filter(Headings::lowerHeading).count() > 1
                && labels.stream()
                                        .filter(label -> PersonNames.opensInFull(label) && !Headings.ofThings(label))
                                        .count()
                                * 3
                        <= rows.size();
    }

    /** A name beside a designation is that of a company's contact. */
    private static boolean namesPerson(List<List<String>> form, int at) {
        List<String> row = form.get(at);
        return row.size() == 2
                && Headings.ofPeople(row.get(0))
                && (PersonNames.opens(row.get(1)) || StudentMentions.hasNumber(row.get(1)))
                && form.subList(Math.max(0, at - 1), Math.min(form.size(), at + 2)).stream()
                        .map(PeopleTable::first)
                        .noneMatch(OF_A_CONTACT.asPredicate());
    }

    private static boolean holdsNumbers(List<String> column) {
        return !Headings.ofCodes(first(column))
                && mostly(column, cell -> StudentMentions.hasNumber(cell) && !CellClassifier.contact(cell));
    }

    /** A range of numbers, as in a seating plan, picks out nobody. */
    private static boolean holdsIdentities(List<String> column) {
        return column.size() > 1 && Headings.ofIdentities(column.get(0)) && !mostly(column, RANGE.asMatchPredicate());
    }

    private static boolean holdsNames(List<String> column) {
        String top = first(column);
        String heading = Stream.concat(
                        Stream.of(top).filter(cell -> Headings.ofThings(cell) || Headings.ofPeople(cell)),
                        column.stream().limit(HEADING_ROWS).filter(Headings::lowerHeading))
                .findFirst()
                .orElse("");
        List<String> values = column.stream()
                .skip(PersonNames.opensInFull(top) && !top.equals(heading) ? 0 : 1)
                .toList();
        if (mostly(values, OF_STAFF.asPredicate())) {
            return false;
        }
        if (Headings.ofThings(heading)) {
            return Headings.vague(heading) && mostly(values, PersonNames::opensInFull);
        }
        return heading.isEmpty()
                ? mostly(values, cell -> PersonNames.opens(cell) || CellClassifier.contact(cell))
                : values.stream()
                        .anyMatch(cell -> !cell.equals(heading)
                                && (PersonNames.opens(cell) || cell.matches("[A-Za-z/-]*\\d{5}\\S*")));
    }

    /** One sheet may have several tables, each below headings of its own. */
    private boolean hasLaterListOfNames() {
        return IntStream.range(1, rows.size())
                .filter(at -> rows.get(at).stream().anyMatch(cell -> cell.length() < 30 && Headings.ofPeople(cell)))
                .limit(MOST_LATER_HEADINGS)
                .mapToObj(at -> columns(rows.subList(at, rows.size())))
                .flatMap(List::stream)
                .anyMatch(column -> Headings.ofPeople(first(column))
                        && mostly(column.subList(1, column.size()), PersonNames::opensInFull));
    }

    /** A table may have a column for each person. Above a list of subjects, first names are enough. */
    private boolean namesInHeadings() {
        boolean ofMarks = OF_ASSESSMENTS.matcher(first(rows.get(0))).matches();
        long names = rows.get(0).stream()
                .skip(1)
                .filter(cell ->
                        (ofMarks ? PersonNames.opens(cell) : PersonNames.opensInFull(cell)) && !Headings.ofThings(cell))
                .count();
        return names > 1 && names * 3 >= (rows.get(0).size() - 1) * 2L;
    }

    private static String first(List<String> cells) {
        return cells.isEmpty() ? "" : cells.get(0);
    }

    private static boolean mostly(List<String> column, Predicate<String> test) {
        return !column.isEmpty() && column.stream().filter(test).count() * 2 >= column.size();
    }

    /** Each without its empty cells. */
    private static List<List<String>> columns(List<List<String>> rows) {
        return IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(at -> rows.stream()
                        .map(row -> at < row.size() ? row.get(at) : "")
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .toList();
    }
}
