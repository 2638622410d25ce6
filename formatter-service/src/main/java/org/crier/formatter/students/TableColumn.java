package org.crier.formatter.students;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.CellClassifier.Likeness;

/** One column of a table that may be a student list. */
record TableColumn(String heading, List<String> values) {
    private static final Pattern ENROLLMENT = Pattern.compile(
            "(?i)\\broll|enrol|\\breg(istration|ister|n|d)?\\b\\.? ?(no|num|id)|admission|\\b(usn|prn|er\\.? ?no|h\\.?t\\.? ?no|hall ticket)\\b|अनुक्रमांक|नामांकन|रोल");
    private static final Pattern NAME = Pattern.compile("(?i)name|^(student|candidate)s?$|नाम(?!ांकन)");
    private static final Pattern OTHER_NAME = Pattern.compile(
            "(?i)company|college|universit|institut|school|campus|branch|course|program|team|project|role|job|lab|room|father|mother|user|event|session|test|round|stage|speaker|mentor|faculty|panel|interviewer|organi[sz]ation|कंपनी|पिता|माता|पद");
    private static final Pattern OF_PERSONAL_DATA = Pattern.compile(
            "(?i)mail|phone|mobile|\\bmob\\b|contact|whatsapp|\\bdob\\b|birth|address|aadha|father|mother|password|resume|मोबाइल|ईमेल|पिता|माता|जाति|धर्म");
    private static final Pattern OF_SERIALS =
            Pattern.compile("(?i)\\bid$|^क्र|^(s|sr|sl|serial)\\W*(no?|num|number)?\\W*$|^(#|no\\.?)$");

    /** A seating plan: halls in the first row, and nothing but numbers below. */
    static boolean halls(List<List<String>> table) {
        return table.size() > 1
                && table.get(0).size() > 1
                && table.get(0).stream()
                        .noneMatch(cell -> cell.isEmpty()
                                || CellClassifier.personal(cell)
                                || ENROLLMENT.matcher(cell).find())
                && table.get(1).stream().allMatch(cell -> CellClassifier.likeness(cell) == Likeness.CERTAIN);
    }

    static boolean headings(List<String> row) {
        return row.stream()
                        .noneMatch(cell -> CellClassifier.personal(cell)
                                || CellClassifier.likeness(cell).atLeast(Likeness.LIKELY))
                && row.stream()
                        .anyMatch(cell -> cell.length() < 40
                                && (ENROLLMENT.matcher(cell).find()
                                        || NAME.matcher(cell).find()));
    }

    boolean headedEnrollment() {
        return ENROLLMENT.matcher(heading).find() && mostly(value -> value.matches("[\\w/ .-]*\\d[\\w/ .-]*"));
    }

    boolean headedName() {
        return NAME.matcher(heading).find()
                && !OTHER_NAME.matcher(heading).find()
                && !mostly(CellClassifier::personal)
                && !mostly(value -> value.matches("\\d{1,4}"));
    }

    Likeness likeness() {
        if (heading.matches(
                "(?i).*(phone|mobile|contact|whatsapp|ctc|salary|package|stipend|amount|meeting|code|account|superset|portal|application|reference|(candidate|job|user) ?id).*")) {
            return Likeness.NONE;
        }
        return Stream.of(Likeness.CERTAIN, Likeness.LIKELY, Likeness.POSSIBLE)
                .filter(least -> mostly(value -> CellClassifier.likeness(value).atLeast(least)))
                .findFirst()
                .orElse(Likeness.NONE);
    }

    boolean names() {
        return mostly(CellClassifier::name) && !Headings.ofPrivateMatters(heading);
    }

    boolean labels() {
        return mostly(value -> WordMatcher.of(value).stream().allMatch(Vocabulary::looksOrdinary));
    }

    boolean mails() {
        return mostly(value -> CellClassifier.MAIL.matcher(value).find());
    }

    /** Phone numbers, or the ids of a portal or a company. */
    boolean identifies() {
        return mostly(CellClassifier::personal)
                && !heading.matches("(?i).*(ctc|salary|package|stipend|amount|meeting|job).*");
    }

    boolean ofStaff() {
        return heading.matches(
                "(?i).*(designation|coordinator|teacher|faculty|contact person|speaker|driver|warden|author).*");
    }

    /** First or last names: single words, and varied ones, unlike a branch or a campus. */
    boolean halfNames() {
        long distinct = filled().distinct().count();
        return names()
                && filled().filter(value -> !value.contains(" ")).count() * 2 >= filled().count()
                && distinct >= Math.min(6, filled().count() * 0.7);
    }

    /** Many students have none. */
    boolean middleNames() {
        return heading.isEmpty() && values.contains("") && filled().allMatch(CellClassifier::name);
    }

    boolean withheld() {
        boolean serial = heading.isEmpty()
                && mostly(value -> value.matches("\\d{1,4}\\.?"))
                && filled().distinct().count() == filled().count();
        return serial || withholds(heading) || mostly(CellClassifier::personal);
    }

    static boolean withholds(String heading) {
        return ofPersonalData(heading) || OF_SERIALS.matcher(heading).find();
    }

    static boolean ofPersonalData(String heading) {
        return OF_PERSONAL_DATA.matcher(heading).find();
    }

    private boolean mostly(Predicate<String> test) {
        return filled().filter(test).count() * 2 > filled().count();
    }

    private Stream<String> filled() {
        return values.stream().filter(value -> !value.isEmpty());
    }
}
