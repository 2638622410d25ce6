package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/**
 * Judges whether a table that is no list of students may still be about people. Words that nobody knows count as names, unless a
 * heading or a label says that they are things. Staff and speakers do not count.
 */
public record PeopleTable(List<List<String>> rows) {
    private static final Pattern OF_THINGS = Pattern.compile(
            "(?i)\\b(?:compan(?:y|ies)|recruiters?|organi[sz]ations?|firms?|employers?|industry|establishment|subjects?|courses?|papers?|topics?|events?|activit(?:y|ies)|agenda|sessions?|modules?|title"
                    + "|particulars?|description|items?|fees?|head|components?|roles?|positions?|posts?|profiles?|designations?|locations?|city|cities|venues?|place|campus|colleges?|institutes?|university"
                    + "|branch(?:es)?|dep(?:ar)?t(?:ment)?s?|disciplines?|program(?:me)?s?|streams?|speciali[sz]ations?|skills?|tools?|technolog(?:y|ies)|domains?|sectors?|platforms?|website|eligibility|qualifications?|rounds?|stages?|process|benefits?"
                    + "|hostels?|routes?|stops?|holidays?|occasions?|festivals?|books?|documents?|breakfast|lunch|dinner|days?|dates?|periods?|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|(?:fore|after)noon|morning"
                    + "|faculty|teachers?|instructors?|speakers?|trainers?|resource persons?|invigilators?|interviewers?|contact person|spoc|hr)\\b"
                    + "|^\\W*\\d{1,2}(?:[:.]\\d\\d)? ?(?:[ap]m)? ?(?:-|–|to) ?\\d|(?<![\\p{L}\\p{M}])(?:कंपनी|कम्पनी|विषय|दिनांक|तिथि|दिन|वार|समय|स्थान|विवरण|शुल्क|मद|पद|शाखा|योग्यता|वेतन)(?![\\p{L}\\p{M}])");
    private static final Pattern OF_CODES = Pattern.compile(
            "(?i)\\b(?:codes?|courses?|subjects?|papers?|job|ref\\w*|account|ifsc|meeting|amount|fees?|ctc|salary|\\w+day)\\b");
    private static final Pattern OF_PEOPLE = Pattern.compile(
            "(?i)(?!.*(?:\\b(?:no|number|count|total)\\b\\.? of|%))(?:(?:full |first |last |sur)?names?\\W*|.*\\b(?:students?|candidates?|participants?|applicants?|roll|enrol\\w*|usn|prn|reg(?:ister|istration|d)?\\.? ?(?:no|number))\\b.*|नाम|.*(?:छात्र|विद्यार्थी|अनुक्रमांक).*)");
    /** Headings of what is nobody else's business, which no table of staff has. */
    private static final Pattern OF_PRIVATE_MATTERS = Pattern.compile(
            "(?i)\\b(?:marks?|scores?|results?|status|grades?|[cs]?gpa|rank|ctc|package|salary|stipend|remarks?|attendance|dues?|amount)\\b");

    private static final Pattern OF_STAFF =
            Pattern.compile("(?i)\\b(?:designation|contact person|coordinators?|committee|hr|spoc)\\b");
    private static final int HEADING_ROWS = 6;
    private static final int MOST_HEADING_WORDS = 6;
    private static final int MOST_STAFF = 12;
    private static final int MOST_ROWS_JUDGED = 2000;

    /** @param above the line before the table */
    public boolean aboutPeople(String above) {
        List<List<String>> filled = rows.stream()
                .limit(MOST_ROWS_JUDGED)
                .map(row -> row.stream()
                        .filter(cell -> !cell.matches("[\\p{Punct} ]*(?:\\d{1,2}\\.?)?"))
                        .toList())
                .toList();
        List<List<String>> columns =
                columns(rows.stream().limit(MOST_ROWS_JUDGED).toList());
        if (columns.stream().anyMatch(PeopleTable::holdsNumbers) || mentionsStudents()) {
            return true;
        }
        if (ofStaff(above) || (rows.size() == 1 && TableColumn.headings(rows.get(0)))) {
            return false;
        }
        if (isForm(filled)) {
            return filled.stream().filter(row -> row.size() == 2).anyMatch(PeopleTable::namesPerson);
        }
        return columns.stream().anyMatch(PeopleTable::holdsNames) || namesInHeadings();
    }

    /** The places of its columns of contacts, caste, health and the like, which are never stored. */
    public Set<Integer> unkeptColumns() {
        List<List<String>> columns = columns(rows);
        return IntStream.range(0, columns.size())
                .filter(at -> headings(columns.get(at))
                                .limit(1)
                                .anyMatch(heading -> Disclosure.neverKept(new Detail(heading, ""))
                                        || TableColumn.ofPersonalData(heading))
                        || mostly(
                                columns.get(at),
                                cell -> Disclosure.neverKept(new Detail("", cell)) || CellClassifier.contact(cell)))
                .boxed()
                .collect(Collectors.toSet());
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
                List<Detail> cells = label.isEmpty() || StudentMentions.hasNumber(label)
                        ? List.of()
                        : List.of(new Detail("", label));
                if (!OF_CODES.matcher(label).find()) {
                    StudentMentions.ofNumbersIn(row.get(at))
                            .forEach(student -> students.add(student.withColumns(cells)));
                }
            }
        }
        return students.size() == 1 && width() == 2
                ? List.of(students.get(0)
                        .withColumns(rows.stream()
                                .filter(row -> row.size() == 2
                                        && !OF_PEOPLE.matcher(row.get(0)).matches()
                                        && !TableColumn.ofPersonalData(row.get(0))
                                        && !CellClassifier.personal(row.get(1)))
                                .map(row -> new Detail(
                                        Html.shorten(row.get(0), 40),
                                        Html.shorten(row.get(1), StudentTableReader.LONGEST_CELL)))
                                .toList()))
                : students;
    }

    /** Whether its codes are headed as those of courses or jobs, however much they look like enrollment numbers. */
    boolean headsCodes() {
        return rows.size() > 1
                && columns(rows).stream()
                        .anyMatch(column -> mostly(column, StudentMentions::hasNumber) && !holdsNumbers(column));
    }

    public int width() {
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

    private boolean ofStaff(String above) {
        List<String> cells =
                rows.stream().limit(MOST_STAFF + 1).flatMap(List::stream).toList();
        return rows.size() <= MOST_STAFF
                && cells.stream().noneMatch(OF_PRIVATE_MATTERS.asPredicate())
                && (cells.stream().anyMatch(OF_STAFF.asPredicate())
                        || (StudentLineJudge.STAFF.matcher(above).find()
                                && cells.stream().anyMatch(CellClassifier::contact)));
    }

    /** A form has a label and its value in each row, as a job's description has. */
    private static boolean isForm(List<List<String>> rows) {
        return rows.stream().allMatch(row -> row.size() <= 2)
                && rows.stream()
                                .filter(row -> row.size() == 2
                                        && (OF_THINGS.matcher(row.get(0)).find()
                                                || OF_PEOPLE.matcher(row.get(0)).matches()))
                                .count()
                        > 1
                && rows.stream()
                                        .filter(row -> !row.isEmpty() && PersonNames.opensInFull(row.get(0)))
                                        .count()
                                * 3
                        <= rows.size();
    }

    private static boolean namesPerson(List<String> labelAndValue) {
        String label = labelAndValue.get(0);
        String value = labelAndValue.get(1);
        return OF_PEOPLE.matcher(label).matches()
                && !OF_THINGS.matcher(label).find()
                && (PersonNames.opensInFull(value) || StudentMentions.hasNumber(value));
    }

    private static boolean holdsNumbers(List<String> column) {
        return headings(column).limit(1).noneMatch(OF_CODES.asPredicate())
                && mostly(column, cell -> !CellClassifier.contact(cell) && StudentMentions.hasNumber(cell));
    }

    private static boolean holdsNames(List<String> column) {
        Optional<String> heading = headings(column)
                .filter(cell -> OF_THINGS.matcher(cell).find()
                        || OF_PEOPLE.matcher(cell).matches())
                .findFirst();
        if (heading.filter(OF_THINGS.asPredicate()).isPresent()) {
            return false;
        }
        return heading.isPresent()
                ? column.stream()
                        .anyMatch(cell -> !cell.equals(heading.get())
                                && (PersonNames.opens(cell) || cell.matches("[A-Za-z/-]*\\d{4}\\S*")))
                : mostly(belowHeading(column), cell -> PersonNames.opens(cell) || CellClassifier.contact(cell));
    }

    /** The first cell is taken for a heading, unless it is a whole name. */
    private static List<String> belowHeading(List<String> column) {
        return column.isEmpty() || PersonNames.opensInFull(column.get(0)) ? column : column.subList(1, column.size());
    }

    /** A table may have a column for each person. */
    private boolean namesInHeadings() {
        return rows.get(0).stream()
                        .filter(cell -> PersonNames.opensInFull(cell)
                                && !OF_THINGS.matcher(cell).find())
                        .count()
                > 1;
    }

    /** The first cells of a column that are short enough for a heading. Title rows may stand above the real one. */
    private static Stream<String> headings(List<String> column) {
        return column.stream()
                .limit(HEADING_ROWS)
                .filter(cell -> WordMatcher.of(cell).size() <= MOST_HEADING_WORDS);
    }

    private static boolean mostly(List<String> column, Predicate<String> test) {
        return !column.isEmpty() && column.stream().filter(test).count() * 2 >= column.size();
    }

    /** Each without its empty cells, and without the title rows above the table. */
    private static List<List<String>> columns(List<List<String>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<List<String>> body = rows.stream()
                .dropWhile(row -> row.stream().filter(cell -> !cell.isEmpty()).count() < Math.min(2, width))
                .toList();
        return IntStream.range(0, width)
                .mapToObj(at -> (body.isEmpty() ? rows : body)
                        .stream()
                                .map(row -> at < row.size() ? row.get(at) : "")
                                .filter(cell -> !cell.isEmpty())
                                .toList())
                .toList();
    }
}
