package org.crier.formatter.students;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.crier.formatter.students.CellClassifier.Likeness;
import org.crier.formatter.students.StudentLineReader.Expectation;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Student;

/** Judges from the title and the neighbouring lines how likely a line is to name a student. */
final class StudentLineJudge {
    static final Pattern STAFF = Pattern.compile(
            "(?i)\\b(contact|(?<!video |phone |a |the )call|quer(y|ies)|coordinators?|helpline|regards|reach out)\\b");

    private static final Pattern ANNOUNCES = Pattern.compile(
            "(?i)\\b(following|below|these|listed)[ -](\\w+ ){0,2}(students?|candidates?)\\b|\\b(list|names?) of (\\w+ ){0,3}(students|candidates)"
                    + "|\\b((shortlisted|selected|placed|waitlisted) (students|candidates)( are)?|shortlist|waitlist|selects)\\W*$");
    private static final Pattern LIST_TITLE =
            Pattern.compile("(?i)short-? ?list|selects|(selected|list of) (students|candidates)");
    private static final Pattern NUMBER = Pattern.compile(StudentLineReader.DIGITS.pattern() + "|@");
    private static final Pattern SHORT_ROW = Pattern.compile("(?=.*\\d\\d)[^:]{8,70}[^.]");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?i)\\b(?:is|are|was|were|has|have|will|shall|must|should|may|can|hai|hain)\\b|।|(?<!\\p{L})(?:है|हैं)");
    private static final int MOST_STAFF = 3;
    private static final int LONGEST_TIMETABLE = 8;

    private final boolean titled;
    private final List<NoticeLine> lines;
    private final boolean portalList;
    private final StudentMentions mentions;

    StudentLineJudge(String title, List<NoticeLine> lines, boolean portalList) {
        this.titled = LIST_TITLE.matcher(title).find();
        this.lines = lines;
        this.portalList = portalList;
        this.mentions = new StudentMentions(portalList ? "" : NoticeLine.text(lines));
    }

    /** @param open the list that the line before belongs to, if any */
    Expectation expectation(int at, List<NoticeLine> prose, List<Student> open) {
        NoticeLine line = lines.get(at);
        if (portalList && line.depth() == 1 && line.marker().endsWith(".")) {
            return Expectation.CERTAIN;
        }
        if (!open.isEmpty()) {
            // After numbered rows, a bare name is more likely the signature.
            boolean numbered = open.get(open.size() - 1).enrollment() != null;
            boolean shortNumbers = numbered
                    && SHORT_ROW.matcher(line.text()).matches()
                    && !CellClassifier.likeness(
                                    String.valueOf(open.get(open.size() - 1).enrollment()))
                            .atLeast(Likeness.LIKELY);
            return !line.marker().isEmpty() || line.table() > 0 || shortNumbers || (!numbered && !line.gap())
                    ? Expectation.ANNOUNCED
                    : Expectation.NONE;
        }
        if (prose.isEmpty()
                ? titled && !line.marker().isEmpty()
                : ANNOUNCES.matcher(prose.get(prose.size() - 1).text()).find()) {
            return Expectation.ANNOUNCED;
        }
        if (line.table() == 0 && !NUMBER.matcher(line.text()).find()) {
            return Expectation.NONE;
        }
        if (afterStaff(prose)
                && !run(
                        at,
                        MOST_STAFF + 1,
                        text -> !StudentLineReader.read(text, Expectation.NONE).isEmpty())) {
            return Expectation.STAFF;
        }
        if (line.table() == 0
                && run(
                        at,
                        MOST_STAFF,
                        text -> CellClassifier.personal(text)
                                && !StudentLineReader.read(text, Expectation.ANNOUNCED)
                                        .isEmpty())) {
            return Expectation.ANNOUNCED;
        }
        return lone(at) ? Expectation.STAFF : Expectation.NONE;
    }

    /**
     * Whether a line that could not be read as a student is a row of a list all the same. A sentence and a heading are not.
     *
     * @param inList the line before it is a row
     */
    boolean oddRow(int at, boolean inList) {
        NoticeLine line = lines.get(at);
        String text = line.text();
        if (line.table() > 0
                || text.endsWith(":")
                || SENTENCE.matcher(text).find()
                || STAFF.matcher(text).find()) {
            return false;
        }
        boolean rowBelow = at + 1 < lines.size()
                && StudentLineReader.opensWithNumber(lines.get(at + 1).text());
        if (StudentLineReader.opensWithNumber(text)) {
            return inList || rowBelow;
        }
        boolean itemOfSameList = inList
                && !line.marker().isEmpty()
                && !lines.get(at - 1).marker().isEmpty();
        // Below the last row a bare name is more likely the signature.
        return inList
                && PersonNames.opens(text)
                && StudentLineReader.shortAsARow(text)
                && (itemOfSameList
                        || text.matches("\\d{1,4}[.)] .*")
                        || (!line.gap()
                                && (CellClassifier.contact(text)
                                        || CellClassifier.RESULT.matcher(text).find()
                                        || (rowBelow && PersonNames.opensInFull(text)))));
    }

    /** Under the title of a shortlist, a long table with a column of names is no timetable. */
    Expectation ofTable(Expectation before, int rows) {
        return titled && rows > LONGEST_TIMETABLE ? Expectation.ANNOUNCED : before;
    }

    /** Bare words above rows with numbers are their heading, in whatever language, and not a student's name. */
    boolean headsNumberedRows(int at) {
        NoticeLine line = lines.get(at);
        return !portalList
                && line.marker().isEmpty()
                && !NUMBER.matcher(line.text()).find()
                && lines.subList(at + 1, Math.min(lines.size(), at + 3)).stream()
                        .anyMatch(below -> StudentMentions.hasNumber(below.text()));
    }

    /** One word beside one code, such as a bank's, makes no list. */
    private boolean lone(int at) {
        List<Student> found = StudentLineReader.read(lines.get(at).text(), Expectation.NONE);
        return found.size() == 1
                && CellClassifier.likeness(String.valueOf(found.get(0).enrollment())) != Likeness.CERTAIN
                && !titled
                && !mentions.hasOthersLike(String.valueOf(found.get(0).enrollment()))
                && !run(
                        at,
                        2,
                        text -> !StudentLineReader.read(text, Expectation.NONE).isEmpty());
    }

    private static boolean afterStaff(List<NoticeLine> prose) {
        for (int at = prose.size() - 1; at >= Math.max(0, prose.size() - MOST_STAFF); at--) {
            NoticeLine line = prose.get(at);
            if (STAFF.matcher(line.text()).find()
                    || (line.table() > 0 && line.text().matches("(?i).*(phone|mobile).*"))) {
                return true;
            }
            if (!NUMBER.matcher(line.text()).find()) {
                break;
            }
        }
        return false;
    }

    private boolean run(int from, int length, Predicate<String> test) {
        return from + length <= lines.size()
                && lines.subList(from, from + length).stream()
                        .map(NoticeLine::text)
                        .allMatch(test);
    }
}
