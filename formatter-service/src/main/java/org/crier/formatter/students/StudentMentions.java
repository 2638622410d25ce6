package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Student;

/** Finds the students whom a sentence names by number. */
public final class StudentMentions {
    public record Mention(Student student, int start, int end) {}

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/@.=?#₹-])(?<!\\d,(?=\\d{2,3}\\b))"
            + CellClassifier.CODE + "(?![\\w@/]|[.,]\\d{1,3}\\b|\\.[a-z])");
    private static final String NUMBER_LABEL =
            "(?:(?i:enroll?ment|roll|reg(?:d|n|ister|istration)?\\.?|usn|prn)(?i: ?nos?| numbers?)?[.: -]{0,3})?";
    private static final String WORD = "\\p{Lu}[\\p{L}'’-]*\\.?";
    private static final Pattern NAME_BEFORE = Pattern.compile(
            "(?<![\\p{L}\\p{N}])((?:" + WORD + " ){0,3}" + WORD + ")(,? ?\\(|, | [-–] | )" + NUMBER_LABEL + "$");
    private static final Pattern NAME_AFTER = Pattern.compile(
            " ?\\((" + WORD + "(?: " + WORD + "){0,3})\\)| (?:[-–] )?(\\p{Lu}\\p{Ll}+(?: \\p{Lu}\\p{Ll}+){1,2})\\b");
    /** What comes before a number that is not a student's. */
    private static final Pattern OTHER_NUMBER = Pattern.compile(
            "(?i)\\b(?:ref(?:erence)?|circular|notification|notice|order no|letter|invoice|job|req(?:uisition)?|meeting|test|drive|passcode|password|pin|otp|code|key|account|a/c|ifsc|swift|gst(?:in)?|cin|upi"
                    + "|call(?! \\()|phone|mobile|contact|whatsapp|helpline|tel|rs|inr|ctc|salary|package|stipend|course|paper|room|e\\.g|example|like|format|as)\\b\\W{0,3}(?:(?:id|no|number|code|is|on|at|us)\\b\\W{0,3}){0,2}$");

    private static final Pattern OF_STUDENTS = Pattern.compile(
            "(?i)\\b(?:students?|candida\\w+|applicants?|roll|enroll?ment|usns?|prn|reg\\.? ?nos?|register number|h\\.?t\\.? ?no|shortlisted|selected|waitlisted|rejected|offers?|qualified|cleared)\\b");
    private static final int LONGEST_LEAD = 90;

    /** How many numbers of each shape the notice has. Several of one shape are a list. */
    private final Map<String, Long> shapes;

    public StudentMentions(String notice) {
        shapes = numbers(notice)
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.groupingBy(StudentMentions::shape, Collectors.counting()));
    }

    public List<Mention> in(String sentence) {
        List<Mention> mentions = new ArrayList<>();
        List<MatchResult> numbers = numbers(sentence).toList();
        boolean ofStudents = !numbers.isEmpty() && OF_STUDENTS.matcher(sentence).find();
        boolean ofStaff = !numbers.isEmpty()
                && !ofStudents
                && StudentLineJudge.STAFF.matcher(sentence).find();
        int taken = 0;
        for (MatchResult number : numbers) {
            Mention mention = named(sentence, number, taken);
            boolean digits = number.group().matches("\\d+");
            boolean alike = hasOthersLike(number.group());
            if (number.start() >= taken
                    && !ofStaff
                    && (ofStudents
                            || (sentence.startsWith(")", number.end())
                                    && (!digits || !mention.student().name().isEmpty()))
                            || (alike && (!digits || number.group().length() != 10)))) {
                mentions.add(mention);
                taken = mention.end();
            }
        }
        return mentions;
    }

    /** For a text that is known to be about students, so that each number is one's. */
    static List<Student> ofNumbersIn(String text) {
        return numbers(text).map(number -> named(text, number, 0).student()).toList();
    }

    static boolean hasNumber(String text) {
        return numbers(text).findAny().isPresent();
    }

    boolean hasOthersLike(String number) {
        return shapes.getOrDefault(shape(number), 0L) > 1;
    }

    private static Stream<MatchResult> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .filter(number -> CellClassifier.likeness(number.group()).atLeast(CellClassifier.Likeness.LIKELY))
                .filter(number -> !OTHER_NUMBER
                        .matcher(text.substring(Math.max(0, number.start() - 30), number.start()))
                        .find());
    }

    private static String shape(String number) {
        return number.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a")
                + (number.matches("\\d+") ? number.length() : "");
    }

    private static Mention named(String sentence, MatchResult number, int taken) {
        String enrollment = number.group().toUpperCase(Locale.ROOT);
        int from = Math.min(number.start(), Math.max(taken, number.start() - LONGEST_LEAD));
        Matcher after = NAME_AFTER.matcher(sentence).region(number.end(), sentence.length());
        Matcher before = NAME_BEFORE.matcher(sentence).region(from, number.start());
        if (before.find()) {
            String name = withoutOrdinaryStart(before.group(1));
            boolean bracket = before.group(2).contains("(");
            // In capitals, only brackets tell a name from any other word.
            if (!name.isEmpty()
                    && CellClassifier.name(name)
                    && (bracket || (name.contains(" ") && !name.equals(name.toUpperCase(Locale.ROOT))))) {
                boolean closed = bracket && sentence.startsWith(")", number.end());
                return new Mention(
                        new Student(CellClassifier.tidyName(name), enrollment, List.of()),
                        before.end(1) - name.length(),
                        number.end() + (closed ? 1 : 0));
            }
        }
        if (after.lookingAt()) {
            String name = Objects.requireNonNullElse(after.group(1), after.group(2));
            if (CellClassifier.name(name)
                    && WordMatcher.of(name).stream()
                            .noneMatch(word -> word.length() > 1 && Vocabulary.looksOrdinary(word))) {
                return new Mention(
                        new Student(CellClassifier.tidyName(name), enrollment, List.of()), number.start(), after.end());
            }
        }
        return new Mention(new Student("", enrollment, List.of()), number.start(), number.end());
    }

    private static String withoutOrdinaryStart(String capitalised) {
        List<String> words = List.of(capitalised.split(" "));
        int start = words.size();
        while (start > 0
                && (words.get(start - 1).matches("\\p{L}\\.?")
                        || !Vocabulary.looksOrdinary(words.get(start - 1).replace(".", "")))) {
            start--;
        }
        return String.join(" ", words.subList(start, words.size()));
    }
}
