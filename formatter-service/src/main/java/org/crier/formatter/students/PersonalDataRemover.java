package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Student;

/** Takes out of a notice's prose whatever points to one person, for the web and for the language model. */
public final class PersonalDataRemover {
    static final String GONE = "[…]";
    private static final int MOST_OFFICE_CONTACTS = 3;
    private static final String NUMBER =
            "(?<![\\w₹])(?<!(?i:inr|rs|rs\\.) )(?:\\d{8,14}|(?:[A-Z]{2}\\.){2}[A-Z\\d]{6,14}|\\d{2,4}/[A-Z]{2,5}/\\d{2,4}|[A-Z]{2,5}/\\d{2}/\\d{3,4}|(?=(?:[A-Za-z]{0,6}\\d){5})\\d{1,4}[A-Z]{1,5}\\d{2}[A-Z]{1,4}\\d[A-Z\\d]{1,4}|(?=(?:[A-Za-z]{0,6}\\d){5})\\d{1,4}[A-Za-z]{1,5}\\d{2,8}|[A-Z]{1,4}\\d{6,12})(?!\\w)";
    private static final String NAME = "\\p{Lu}[\\p{L}.'’-]{0,25}(?: \\p{Lu}[\\p{L}.'’-]{0,25}){0,3}";
    private static final String NUMBER_LABEL = "(?:(?i:enroll?ment|roll)(?i: no| number)?[.: -]{0,3})?";
    private static final Pattern ENROLLMENT = Pattern.compile(NUMBER);
    private static final Pattern NAMED_NUMBER = Pattern.compile("(?<!\\p{L})" + NAME + "[ ,(·:–-]{1,3}" + NUMBER_LABEL
            + NUMBER + "\\)?|" + NUMBER + "(?:[ ,(·:–-]{1,3}" + NAME + "\\)?)?");
    private static final Pattern CONGRATULATED = Pattern.compile(
            "(?<=(?i:congratulations to|congratulations,|congratulate|congrats to) )(?!All\\b|The\\b|Our\\b)" + NAME
                    + "(?:(?:, | and | & )" + NAME + "){0,30}");
    private static final Pattern CONTACT =
            Pattern.compile(CellClassifier.MAIL.pattern() + "|" + CellClassifier.PHONE.pattern());
    private static final int MOST_NAMES_SOUGHT = 200;

    private final List<Pattern> patterns =
            new ArrayList<>(List.of(CellClassifier.MAIL, NAMED_NUMBER, CellClassifier.PHONE, CONGRATULATED));

    /** @param wording all of the text that will be cleaned, in which the students' names are looked for */
    public PersonalDataRemover(List<Student> students, String wording) {
        String words = " " + WordMatcher.key(wording) + " ";
        Stream<List<String>> numbered = NAMED_NUMBER
                .matcher(wording)
                .results()
                .map(match -> WordMatcher.of(
                        match.group().replaceAll("(?i)\\S*\\d\\S*|\\b(enroll?ment|roll|no|number)\\b", "")))
                .filter(name -> name.size() > 1)
                .map(name -> name.subList(name.size() - 2, name.size()))
                .filter(name -> CellClassifier.name(String.join(" ", name)));
        String names = Stream.concat(students.stream().map(student -> WordMatcher.of(student.name())), numbered)
                .filter(name -> !name.isEmpty() && words.contains(" " + String.join(" ", name) + " "))
                .map(name -> name.stream().map(Pattern::quote).collect(Collectors.joining("\\W{1,3}")))
                .distinct()
                .limit(MOST_NAMES_SOUGHT)
                .collect(Collectors.joining("|"));
        String numbers = students.stream()
                .map(Student::enrollment)
                .filter(number -> number != null
                        && words.contains(" " + WordMatcher.key(number) + " ")
                        && !ENROLLMENT.matcher(number).matches())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        if (!numbers.isEmpty()) {
            patterns.add(Pattern.compile("(?i)(?<!\\w)(?:" + numbers + ")(?!\\w)"));
        }
        if (!names.isEmpty()) {
            patterns.add(Pattern.compile("(?iu)(?<!\\p{L})(?:" + names + ")(?!\\p{L})"));
        }
    }

    public String clean(String text) {
        String clean = text;
        for (Pattern pattern : patterns) {
            clean = pattern.matcher(clean).replaceAll(GONE);
        }
        return clean;
    }

    public List<NoticeLine> clean(List<NoticeLine> lines) {
        List<NoticeLine> clean = lines;
        for (Pattern pattern : patterns) {
            clean = clean.stream().map(line -> line.replace(pattern, GONE)).toList();
        }
        return clean;
    }

    /** Leaves the names in. */
    public static String withoutNumbersOrContacts(String text) {
        return ENROLLMENT.matcher(CONTACT.matcher(text).replaceAll(GONE)).replaceAll(GONE);
    }

    static String withoutContacts(String text) {
        return CONTACT.matcher(text).replaceAll("").strip();
    }

    /** An office's own address stays. One beside an enrollment number, or one of many, is taken to be a student's. */
    static List<NoticeLine> withoutStudentContacts(List<NoticeLine> prose) {
        List<Pattern> listed = Stream.of(CellClassifier.MAIL, CellClassifier.PHONE)
                .filter(kind -> kind.matcher(NoticeLine.text(prose)).results().count() > MOST_OFFICE_CONTACTS)
                .toList();
        return prose.stream()
                .map(line -> {
                    boolean aboutStudent = ENROLLMENT
                                    .matcher(line.text())
                                    .results()
                                    .anyMatch(number -> number.group().length() < 10)
                            || line.text().matches("(?is).*\\p{L} \\(99\\d{8}\\).*@.*");
                    NoticeLine kept = line;
                    for (Pattern kind : aboutStudent ? List.of(CellClassifier.MAIL, CellClassifier.PHONE) : listed) {
                        kept = kept.replace(kind, GONE);
                    }
                    return kept;
                })
                .toList();
    }
}
