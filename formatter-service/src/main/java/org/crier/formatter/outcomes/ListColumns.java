package org.crier.formatter.outcomes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.students.StudentLists;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.crier.model.people.Branch;
import org.crier.model.people.Programme;

/**
 * Sorts the columns of a list by what they may say of a student's news. Those of a room, a branch and the like say nothing.
 *
 * @param statuses the headings of the columns that have a few words such as "Pass" or "Go"
 * @param unexplained the headings of the other columns that differ between the rows
 */
record ListColumns(List<String> statuses, List<String> unexplained) {
    /** The value of a status cell that is empty. */
    static final String BLANK = "(empty)";

    static final Pattern OF_RESULTS =
            Wording.words("status|results?|outcome|decision|verdict|selection|remarks?|परिणाम|स्थिति");

    private static final Pattern OF_PARTICULARS = Wording.words(
            "ctc|package|stipend|salary|role|profile|designation|position|location|city|company|college|university|institute|campus|branch|course|degree|stream|program\\w*"
                    + "|speciali[sz]ation|department|dept|gender|name|lab|room|venue|hall|slot|panel|interviewer|mentor|time|date|batch|section|group|team|link|domain|function|area|posting|track|mode|type"
                    + "|cgpa|cpi|10th|12th|id|year|seat|key|code|नाम|शाखा|विभाग|पद");
    private static final Pattern REMARK_IN_NAME = Pattern.compile("[*#†]|\\([^)]{4}| [-–] ");
    private static final Pattern ROLE = Pattern.compile(
            "(?:\\w+ ){0,3}(?:engineer|developer|analyst|trainee|consultant|associate|manager|executive|intern)");
    private static final Pattern FEW_WORDS = Pattern.compile("\\S+(?: \\S+){0,5}");
    private static final int MOST_OTHER_WORDS = 4;

    static ListColumns of(List<Student> students) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        students.stream()
                .flatMap(ListColumns::cells)
                .forEach(cell -> values.computeIfAbsent(cell.label(), label -> new HashSet<>())
                        .add(cell.value()));
        List<String> statuses = new ArrayList<>();
        List<String> unexplained = new ArrayList<>();
        values.forEach((heading, seen) -> {
            boolean differs = seen.size() > 1
                    || students.stream()
                            .anyMatch(student -> valueOf(student, heading).equals(BLANK));
            boolean hasPhrase = seen.stream()
                    .anyMatch(value -> !PhraseTable.in(Wording.normal(value)).isEmpty());
            boolean ofResults = Wording.has(OF_RESULTS, Wording.normal(heading))
                    || !PhraseTable.in(Wording.normal(heading)).isEmpty();
            boolean ofParticulars = !hasPhrase
                    && Wording.has(OF_PARTICULARS, Wording.normal(heading))
                    && !Wording.has(OF_RESULTS, Wording.normal(heading));
            boolean worded = seen.stream()
                    .allMatch(value -> FEW_WORDS.matcher(value).matches()
                            && !value.matches("[\\d\\p{Punct} ]*\\d[\\d\\p{Punct} ]*"));
            boolean fewPlainValues =
                    seen.size() <= MOST_OTHER_WORDS && seen.stream().noneMatch(value -> value.matches(".*\\d.*"));
            if (!ofParticulars && (ofResults || hasPhrase || differs)) {
                (worded && (ofResults || hasPhrase || fewPlainValues) ? statuses : unexplained).add(heading);
            }
        });
        if (students.stream()
                .anyMatch(student -> REMARK_IN_NAME.matcher(student.name()).find())) {
            unexplained.add(NoticeOutline.MARKED_NAMES);
        }
        return new ListColumns(statuses, unexplained);
    }

    /** Whether the words name a place, a time, a course or a role. Other plain words, such as "The process ends for", may be news. */
    static boolean namesParticular(String words) {
        String normal = Wording.normal(words);
        return normal.matches(".*\\d.*")
                || Wording.has(OF_PARTICULARS, normal)
                || ROLE.matcher(normal).find()
                || Branch.named(normal).isPresent()
                || Programme.named(normal).isPresent();
    }

    List<Detail> statusesOf(Student student) {
        return statuses.stream()
                .map(heading -> new Detail(heading, valueOf(student, heading)))
                .toList();
    }

    private static String valueOf(Student student, String heading) {
        return cells(student)
                .filter(cell -> cell.label().equals(heading))
                .map(Detail::value)
                .reduce((one, next) -> one + " " + next)
                .orElse(BLANK);
    }

    /** Without the cells that are never stored, and those without a heading that hold a place, a branch or a role. */
    private static Stream<Detail> cells(Student student) {
        return student.columns().stream()
                .filter(cell -> !cell.label().equals(StudentLists.CAPTION)
                        && !cell.value().matches("(?i)[-–—.]*|n/?a|nil"))
                .filter(cell -> !Disclosure.neverKept(cell) && !Disclosure.mayHoldCredential(cell.label() + ": "))
                .filter(cell -> !cell.label().isEmpty()
                        || !(StatementReader.arranges(cell.value())
                                || ROLE.matcher(Wording.normal(cell.value())).matches()));
    }
}
