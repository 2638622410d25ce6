package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.students.CellClassifier.Likeness;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/** Reads students from a line of text: {@code Name (number)}, {@code 7. number Name lab}, or several in a row. */
final class StudentLineReader {
    /** How likely this line is to name a student, judging by the lines before it. */
    enum Expectation {
        /** It follows words such as "for queries, call". */
        STAFF,
        NONE,
        ANNOUNCED,
        /** An item of the portal's own list. */
        CERTAIN
    }

    private static final int LONGEST = 220;
    private static final int MOST_WORDS_BESIDE = 8;
    /** The least that a line with a student's number has. One such as {@code 23B81A05C6} has no three digits in a row. */
    static final Pattern DIGITS = Pattern.compile("\\d{3}|\\d(?:[A-Za-z]{0,3}\\d){4}");

    private static final Pattern SERIAL = Pattern.compile(
            "^(?:[•*·-]|WL?-?\\d{1,3}(?= )|\\(?(?:[ivx]{1,5}|[a-z])\\)|\\(?\\d{1,4}[.)]|\\d{1,4}(?= ))\\s*");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)\\b(?:(?:student |candidate )?name|(?:enroll?ment|roll)(?: ?(?:no|number))?|e-?mail(?: id)?|phone|mobile)(?:\\.? ?[:-]|\\.|(?= [A-Z]{0,5}\\d))");
    private static final Pattern BRACKETED = Pattern.compile("(.*?) ?\\(([^()]*)\\)");
    private static final String PLACE =
            "(?i:lab|room|hall|slot|group|panel|batch|cl)[ :-]{0,2}(?:\\d\\w*+(?![:.]\\d| ?(?i:[ap]m)\\b)|[A-Z]\\b)";
    private static final String CLOCK = "\\d{1,2}(?:[:.]\\d\\d(?: ?(?i:[ap]m))?| ?(?i:[ap]m)\\b)";
    private static final String TIME = "(?:(?i:slot|time)[ :@-]{0,3})?" + CLOCK + "(?: ?(?:-|–|to) ?" + CLOCK + ")?";
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/.@])" + CellClassifier.CODE + "(?![\\w@])");
    /** It could be any code, so it counts only in a list that has been announced, and at either end of a line. */
    private static final Pattern SHORT_NUMBER = Pattern.compile(
            "(?<![\\w/.,₹-])(?!\\d*000\\b|20\\d\\d/)(?:\\d{5,6}|\\d\\d[A-Z]{2,3}\\d\\d|[A-Z]{3}\\d{3}|\\d\\d/\\d{3,4})(?:(?<=^.{5,7})(?= )|(?=\\)?$))");

    private static final Pattern BRANCH = Pattern.compile(
            "(?i)computer|mech(?:anical)?|civil|electrical|electronics|chemical|eee|ise|aiml|mba|mca|bca");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?:[\\s,;&|.]|(?<=\\s)/|\\band\\b)++");
    private static final String LETTERS = "(?!" + PLACE + "|" + TIME + ")\\p{L}[\\p{L}\\p{M}.'’-]*+(?![\\w@/])";
    private static final Pattern CELL = Pattern.compile(PLACE + "|" + TIME + "|\\d[\\d.]* ?(?i:lpa)\\b|" + LETTERS
            + "(?: (?!(?i:[bm]\\.?tech|cse|ece|it)\\b)" + LETTERS + ")*|[\\p{L}\\p{N}][\\p{L}\\p{N}/]*|[*#†✓✔✗✘✅❌]");

    private StudentLineReader() {}

    static List<Student> read(String line, Expectation expectation) {
        if (expectation == Expectation.CERTAIN) {
            return List.of(portalItem(line));
        }
        if (expectation != Expectation.ANNOUNCED && !DIGITS.matcher(line).find()) {
            return List.of();
        }
        List<String> numbers = numbers(line);
        if (numbers.size() > 1
                && expectation != Expectation.STAFF
                && BETWEEN_NUMBERS
                        .matcher(NUMBER.matcher(line).replaceAll(code -> isNumber(code.group()) ? " " : "$0"))
                        .matches()) {
            return numbers.stream()
                    .map(number -> new Student("", number.toUpperCase(Locale.ROOT), List.of()))
                    .toList();
        }
        String[] parts = line.split(
                "(?<=\\d\\))[,; ]+(?:and )?(?=\\p{L}[^()]{1,60}\\(\\w*\\d{3})|(?<=\\d{5})[,;] ?(?=[^,;]{0,60}\\d{5}\\w*(?:[,;.]|$))");
        List<Student> several = Arrays.stream(parts)
                .flatMap(part -> one(part, expectation).stream())
                .toList();
        boolean numbered = several.stream()
                .allMatch(student -> student.enrollment() != null
                        && student.name().isEmpty() == several.get(0).name().isEmpty()
                        && student.columns().isEmpty()
                                == several.get(0).columns().isEmpty());
        return parts.length > 1 && several.size() == parts.length && numbered
                ? several
                : one(line, expectation).stream().toList();
    }

    /** Whether it has no more words than a row of a list might. */
    static boolean shortAsARow(String line) {
        return line.length() <= LONGEST && WordMatcher.of(line).size() <= 2 * MOST_WORDS_BESIDE;
    }

    /**
     * Reads a line that is known to be a row, however badly it fits. Whatever follows the name becomes one cell, which only the
     * student sees.
     */
    static Student anyRow(String line) {
        String bare = SERIAL.matcher(line).replaceFirst("");
        Optional<String> number = numbers(CellClassifier.MAIL.matcher(bare).replaceAll(" ")).stream()
                .findFirst();
        String words = PersonalDataRemover.withoutContacts(
                number.map(found -> bare.replace(found, " ")).orElse(bare));
        String name = PersonNames.opening(words);
        String rest = words.replace(name, "").replaceAll("\\(\\W*\\)|^[^\\p{L}\\p{N}(]+|[\\s,;|-]+$", "");
        return new Student(
                CellClassifier.tidyName(name),
                number.map(found -> found.toUpperCase(Locale.ROOT)).orElse(null),
                rest.isEmpty()
                        ? List.of()
                        : List.of(new Detail("", Html.shorten(rest, StudentTableReader.LONGEST_CELL))));
    }

    /** Whether it has one student's number, which comes first or right after a name. */
    static boolean opensWithNumber(String line) {
        List<String> numbers = numbers(line);
        String before = numbers.size() == 1
                ? SERIAL.matcher(line.substring(0, line.indexOf(numbers.get(0))))
                        .replaceFirst("")
                : "?";
        return numbers.size() == 1
                && before.replace(PersonNames.opening(before), "").matches("[^\\p{L}\\d]*");
    }

    private static Student portalItem(String line) {
        Matcher item = BRACKETED.matcher(line);
        if (item.matches()
                && item.group(2).matches("(?i)[\\w/ -]*")
                && !item.group(1).contains("@")) {
            String number = item.group(2).replace(" ", "").toUpperCase(Locale.ROOT);
            return new Student(
                    CellClassifier.tidyName(item.group(1)), number.matches(".*\\d.*") ? number : null, List.of());
        }
        return one(line, Expectation.ANNOUNCED)
                .orElseGet(() -> new Student(
                        CellClassifier.tidyName(PersonalDataRemover.withoutContacts(line)), null, List.of()));
    }

    private static Optional<Student> one(String line, Expectation expectation) {
        if (line.length() > LONGEST) {
            return Optional.empty();
        }
        String bare = LABEL.matcher(SERIAL.matcher(line).replaceFirst(""))
                .replaceAll(",")
                .replaceAll("(?<=\\p{L})-(?=\\d{5})|(?<=\\d{5})-(?=\\p{L})", ",");
        String rest = CellClassifier.MAIL.matcher(bare).replaceAll(",");
        List<String> numbers = numbers(rest);
        // Two of one length are two students, and so this is a sentence about them.
        if (numbers.stream().map(String::length).distinct().count()
                < numbers.stream().distinct().count()) {
            return Optional.empty();
        }
        Optional<String> number = numbers.stream()
                .max(Comparator.comparing(CellClassifier::likeness).thenComparing(cell -> cell.length() == 8))
                .or(() -> SHORT_NUMBER
                        .matcher(rest)
                        .results()
                        .map(MatchResult::group)
                        .filter(any -> expectation == Expectation.ANNOUNCED)
                        .findFirst());
        List<String> cells = new ArrayList<>(cells(CellClassifier.PHONE
                .matcher(number.map(found -> rest.replace(found, ",")).orElse(rest))
                .replaceAll(",")));
        cells.removeIf(CellClassifier::personal);
        String name = takeName(cells, number.isPresent() && line.matches("\\W*\\S+ [-–:] \\p{Ll}.*"));
        boolean named = CellClassifier.name(name)
                || (number.isPresent()
                        && expectation != Expectation.STAFF
                        && name.matches("(\\p{Lu}\\S*+ ?){2,4}")
                        && cells.isEmpty()
                        && line.endsWith(")"));
        if ((!named && !name.isEmpty())
                || WordMatcher.of(String.join(" ", cells)).size() > MOST_WORDS_BESIDE) {
            return Optional.empty();
        }
        boolean sure = number.map(
                        found -> expectation != Expectation.STAFF || (found.length() != 10 && line.endsWith(")")))
                .orElseGet(() -> expectation == Expectation.ANNOUNCED
                        && named
                        && name.matches("(\\p{Lu}\\S*( |$)){1,4}")
                        && !line.contains(":"));
        boolean sentence = cells.stream().anyMatch(cell -> cell.matches("\\p{Ll}+ .*"));
        List<Detail> own = cells.stream()
                .map(cell -> new Detail(CellClassifier.label(cell), cell))
                .toList();
        return sure && !sentence
                ? Optional.of(new Student(
                        CellClassifier.tidyName(name),
                        number.map(found -> found.toUpperCase(Locale.ROOT)).orElse(null),
                        own))
                : Optional.empty();
    }

    /** A result or a branch that follows the name without any mark becomes a cell of its own. */
    private static String takeName(List<String> cells, boolean remark) {
        if (cells.isEmpty() || remark) {
            return "";
        }
        String first = cells.remove(0);
        Matcher result = CellClassifier.RESULT.matcher(first);
        if (result.find()
                && result.start() > 0
                && CellClassifier.name(first.substring(0, result.start()).strip())) {
            cells.add(0, first.substring(result.start()));
            return first.substring(0, result.start()).strip();
        }
        int last = first.lastIndexOf(' ');
        if (last > 0
                && BRANCH.matcher(first.substring(last + 1)).matches()
                && CellClassifier.name(first.substring(0, last))) {
            cells.add(0, first.substring(last + 1));
            return first.substring(0, last);
        }
        return first;
    }

    private static List<String> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(StudentLineReader::isNumber)
                .toList();
    }

    private static boolean isNumber(String code) {
        return CellClassifier.likeness(code).atLeast(Likeness.LIKELY);
    }

    private static List<String> cells(String text) {
        return CELL.matcher(text).results().map(MatchResult::group).toList();
    }
}
