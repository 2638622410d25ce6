package org.crier.formatter.outcomes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.students.StudentLists;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/** Reads what each student's own row says, in one part of a list. */
final class RowJudge {
    private static final Pattern STATUS =
            Phrases.words("status|results?|outcome|decision|verdict|selection|offer|present|current|now");
    private static final Pattern REMARKS = Phrases.words("remarks?|comments?|notes?|feedback|reason");
    private static final Pattern PAST = Phrases.words("earlier|previous|old|was");
    private static final Pattern FITNESS = Phrases.words("medical\\w*|health");
    private static final Pattern PARTICULARS = Phrases.words(
            "ctc|package|stipend|salary|role|profile|designation|position|location|city|state|company|college|university|institute|campus|branch|course|degree|stream|program\\w*"
                    + "|speciali[sz]ation|department|dept|gender|name|lab|room|venue|hall|slot|panel|time|date|batch|section|group|team|link|skills?|domain|track|mode|cgpa|marks|score|percentage|rank|id|year");
    private static final Pattern YES = Pattern.compile("y|yes|p|pass|[✓✔✅]\\W?");
    private static final Pattern NO = Pattern.compile("n|no|f|[✗✘❌]\\W?");
    private static final Pattern NOTHING = Pattern.compile("[-–—.]*|n/?a|nil");
    private static final Pattern REMARK_IN_NAME = Pattern.compile("[*#†]|\\([^)]{4}| [-–] ");
    private static final Pattern ROUND = Phrases.words(Phrases.ROUND);
    private static final Pattern LEGEND =
            Pattern.compile("(?<![\\w.])(\\p{Lu}{1,2}) ?[-–=:] ?(\\p{L}[\\p{L} ]{2,24})(?=[,;.)]|$)");

    private final StatementJudge judge;
    private final Map<String, String> legend = new HashMap<>();
    private final Map<Detail, Verdict> verdicts = new HashMap<>();
    /** How many rows have each cell. */
    private final Map<Detail, Long> counts;

    private final Set<String> statusLabels;
    private final int rows;

    /** @param prose may explain the letters of a column, as in "S - Selected, R - Rejected" */
    RowJudge(StatementJudge judge, List<Student> students, List<String> prose) {
        this.judge = judge;
        this.rows = students.size();
        this.counts = students.stream()
                .flatMap(student -> student.columns().stream().distinct())
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        if (counts.keySet().stream().anyMatch(cell -> cell.value().length() <= 2)) {
            prose.stream()
                    .filter(RowJudge::isLegend)
                    .flatMap(line -> LEGEND.matcher(line).results())
                    .forEach(entry -> legend.put(entry.group(1), entry.group(2)));
        }
        counts.keySet().forEach(cell -> verdicts.put(cell, verdict(cell)));
        this.statusLabels = counts.keySet().stream()
                .filter(cell -> !cell.label().isEmpty() && decides(verdicts.get(cell)))
                .map(Detail::label)
                .collect(Collectors.toSet());
    }

    static boolean isLegend(String line) {
        return line.length() < 200 && LEGEND.matcher(line).results().count() > 1;
    }

    /** Whether the rows differ in their news, so that words above them about either kind are explained. */
    boolean mixed() {
        return verdicts.values().stream().anyMatch(Verdict::good)
                && verdicts.values().stream().anyMatch(Verdict::bad);
    }

    /** Bad news in any cell counts. Good news counts only if no later column of results is empty or unknown. */
    Finding of(Student student) {
        Finding found = REMARK_IN_NAME.matcher(student.name()).find()
                ? new Finding(Verdict.UNKNOWN, student.name())
                : Finding.NONE;
        for (Detail cell : student.columns()) {
            Verdict verdict = Objects.requireNonNull(verdicts.get(cell));
            if (verdict != Verdict.NEUTRAL && rank(verdict) >= rank(found.verdict())) {
                found = new Finding(
                        verdict, cell.label().isEmpty() ? cell.value() : cell.label() + ": " + cell.value());
            }
        }
        boolean blank = statusLabels.stream()
                .anyMatch(label -> student.columns().stream()
                                .noneMatch(cell -> cell.label().equals(label)
                                        && !NOTHING.matcher(Phrases.normal(cell.value()))
                                                .matches())
                        && (!Phrases.has(REMARKS, Phrases.normal(label))
                                || verdicts.entrySet().stream()
                                        .anyMatch(
                                                other -> other.getKey().label().equals(label)
                                                        && other.getValue().good())));
        return blank && !found.verdict().troubling() ? new Finding(Verdict.UNKNOWN, "") : found;
    }

    private static boolean decides(@Nullable Verdict verdict) {
        return verdict != null && (verdict.good() || verdict.bad());
    }

    private static int rank(Verdict verdict) {
        return switch (verdict) {
            case NEUTRAL -> 0;
            case THROUGH, SELECTED, CHOSEN -> 1;
            case UNKNOWN -> 2;
            case TROUBLING -> 3;
            case WAITLISTED -> 4;
            case OUT -> 5;
        };
    }

    private Verdict verdict(Detail cell) {
        String label = Phrases.normal(cell.label());
        String written = legend.getOrDefault(cell.value(), cell.value());
        String value = Phrases.normal(written);
        if (cell.label().equals(StudentLists.CAPTION) || Phrases.has(PAST, label)) {
            return Verdict.NEUTRAL;
        }
        if (NOTHING.matcher(value).matches()) {
            return label.matches(".*\\b(?:selected|shortlisted|offer\\w*)\\b.*") ? Verdict.UNKNOWN : Verdict.NEUTRAL;
        }
        if (value.matches("[*#†]+|none")) {
            return value.equals("none") && label.contains("backlog") ? Verdict.NEUTRAL : Verdict.UNKNOWN;
        }
        Verdict asked =
                label.isEmpty() ? Verdict.NEUTRAL : judge.judge(cell.label().replace("?", ""));
        boolean ofResults = asked.good()
                || Phrases.has(STATUS, label)
                || (Phrases.has(ROUND, label) && !Phrases.has(PARTICULARS, label));
        boolean yes = YES.matcher(value).matches();
        if (yes || NO.matcher(value).matches()) {
            if (ofResults && !label.contains("attend")) {
                return !yes ? Verdict.OUT : asked.good() ? asked : Verdict.THROUGH;
            }
            return asked.troubling()
                    ? (yes ? asked : Verdict.NEUTRAL)
                    : Phrases.has(PARTICULARS, label) || (!label.isEmpty() && yes) ? Verdict.NEUTRAL : Verdict.UNKNOWN;
        }
        if (value.matches("[\\d\\p{Punct} ]*\\d[\\d\\p{Punct} ]*")) {
            return Phrases.has(STATUS, label) ? Verdict.UNKNOWN : Verdict.NEUTRAL;
        }
        Verdict said = judge.judge(written);
        if (ofResults || Phrases.has(REMARKS, label)) {
            boolean saysNothing = Phrases.has(STATUS, label)
                    || (ofResults && !value.matches(".*(?:\\d|\\b(?:" + Phrases.ROUND + "|" + Phrases.JOB + ")\\b).*"));
            return said == Verdict.NEUTRAL && saysNothing ? Verdict.UNKNOWN : said;
        }
        if (Phrases.has(PARTICULARS, label) || (Disclosure.neverKept(cell) && !Phrases.has(FITNESS, label))) {
            return said.troubling() ? said : Verdict.NEUTRAL;
        }
        if (said == Verdict.UNKNOWN) {
            boolean shared = rows > 2 && counts.getOrDefault(cell, 0L) == rows && !Phrases.has(Phrases.NEGATION, value);
            return shared || Phrases.has(PARTICULARS, value) || value.matches(".*\\b" + Phrases.JOB + "\\b.*")
                    ? Verdict.NEUTRAL
                    : said;
        }
        // Under a heading such as "Photo" or "Dues", "rejected" and "cleared" are not about the student.
        return label.isEmpty() || said == Verdict.NEUTRAL ? said : said.good() ? Verdict.NEUTRAL : Verdict.TROUBLING;
    }
}
