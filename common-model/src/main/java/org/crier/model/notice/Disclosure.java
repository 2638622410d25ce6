package org.crier.model.notice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.people.Branch;
import org.crier.model.people.Programme;
import org.jspecify.annotations.Nullable;

/** What of a student list, and of a notice's facts, may be kept and shown. Whatever is not known to be harmless is private. */
public final class Disclosure {
    /** The label of the cell that says which of a notice's lists a student is on. */
    public static final String CAPTION = "List";

    private static final Pattern NEVER_KEPT = Pattern.compile(
            "(?i)\\b(?:caste|community|quota|reservation|minority|religion|faith|tribe|disabilit\\w*|disabled|handicap\\w*|abled|pwb?d|ph|income|bpl|ews|health|medical\\w*|illness|ailment|allerg\\w*|blood)\\b"
                    + "|^\\W*(?:(?:social|admission|student|seat) )?cat(?:egory)?\\W*$");
    private static final Pattern NEVER_KEPT_VALUE = Pattern.compile(
            "(?i)sc|st|sc/st|obc\\b.{0,8}|ews|pwb?d|hindu|muslim|christian|sikh|jain|buddhist|parsi|\\w+ impaired");
    private static final Pattern LOGISTICS =
            Pattern.compile("(?i)(?:(?:job|test|exam|interview|reporting|start|end|allotted|offered|time|gd) )*"
                    + "(?:lab|room|hall|venue|seat|slot|time|timings?|date|day|panel|group|batch|campus|centre|center|location|role|profile|position|designation|company|branch|course|degree|stream|dept|department|program(?:me)?)"
                    + "(?: (?:no|number|name|allotted|offered))?\\W*");
    private static final Pattern LOGISTICS_VALUE = Pattern.compile(
            "(?i)(?:lab|room|hall|slot|group|panel|batch|cl)[ :-]{0,2}\\w{1,6}|(?:(?:slot|time)[ :@-]{0,3})?\\d{1,2}(?::\\d\\d(?: ?[ap]m)?|(?:\\.\\d\\d)? ?[ap]m)(?: ?(?:-|–|to) ?[\\d:.]+(?: ?[ap]m)?)?");
    /** A mark, a grade or a verdict. Rooms are numbered from 101, and a batch by its year. */
    private static final Pattern ASSESSMENT = Pattern.compile(
            "(?i)[+-]?(?:\\d{1,2}|100)(?:[.,]\\d+)?\\W*(?:%|marks?|(?:/|out of) ?\\d+|\\(?[a-fops][+-]?\\)?)?|[a-fops][+-]{0,2}|([a-f])\\1|ab|bc|cd|y|n|yes|no"
                    + "|.*\\b(?:pass(?:ed)?|fail(?:ed)?|absent|debarred|backlogs?|rejected|(?:dis)?qualified|cleared|selected|good|poor|weak|average|excellent|(?:un)?satisfactory)\\b.*");
    /** The headings whose values are numbered or timed, unlike a venue's or a role's. */
    private static final Pattern OF_ALLOTMENTS =
            Pattern.compile("(?i).*\\b(?:lab|room|hall|seat|slot|time|timings?|date|day|panel|group|batch)\\b.*");
    /** Such as CL2, 204, "Software Lab" and "Morning". A1 to E2 are grades. */
    private static final Pattern ALLOTMENT = Pattern.compile(
            "(?i)(?![a-e][12]$).*(?:\\p{L}\\W{0,3}\\d|\\d\\W?\\p{L}|\\d{3}|\\d[/.-]\\d\\d?[/.-]\\d|\\b(?:lab|room|hall|block|floor|cent(?:re|er)|auditorium|library|online|morning|\\w+noon|evening|\\w+day|fn|an)\\b).*");
    /** Whatever follows a name in its cell may be a mark or a remark. */
    private static final Pattern AFTER_A_NAME = Pattern.compile(" ?[(\\[*#†].*| [-–] .*");

    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?i)\\b(?:pass ?(?:code|word|key|phrase)s?|pwd|pin|otp|user ?(?:name|id)s?|credentials?|log ?ins?|secret|confidential|(?:do not|don.t) (?:share|forward))\\b"
                    + "|\\b(?:key|code|id|token)s?\\b(?:</\\w+>)?(?: is\\b| ?[:=–-])|\\b(?:access|test|exam|entry|join\\w*|meeting|invite) (?:code|key|id)\\b"
                    + "|[?&;](?:pwd|pass\\w*|key|token|code|auth\\w*|sig\\w*)=|https?://[^/\\s]*(?:meet|zoom|teams|webex|whatsapp)");
    private static final Set<Category> OPEN_TO_ALL = Set.of(Category.JOB_POSTING, Category.HACKATHON, Category.WEBINAR);

    private Disclosure() {}

    /** Without caste, religion, disability, income and health, which are stored for nobody. */
    public static List<Student> kept(List<Student> students) {
        Map<Detail, Boolean> banned = new HashMap<>();
        return students.stream()
                .map(student -> {
                    List<Detail> dropped = student.columns().stream()
                            .filter(cell -> banned.computeIfAbsent(cell, Disclosure::neverKept))
                            .toList();
                    if (dropped.isEmpty()) {
                        return student;
                    }
                    String evidence = student.evidence();
                    boolean quoted =
                            evidence != null && dropped.stream().anyMatch(cell -> evidence.endsWith(cell.value()));
                    return new Student(
                            student.name(),
                            student.enrollment(),
                            student.columns().stream()
                                    .filter(cell -> !dropped.contains(cell))
                                    .toList(),
                            student.outcome(),
                            quoted ? null : evidence);
                })
                .toList();
    }

    public static boolean neverKept(Detail cell) {
        return !cell.label().equals(CAPTION)
                && (NEVER_KEPT.matcher(cell.label().replace('_', ' ')).find()
                        || NEVER_KEPT_VALUE.matcher(cell.value()).matches());
    }

    /**
     * A list as a subscriber sees it: logistics alone, and where outcomes differ only those who went through.
     *
     * @param own the reader's number, whose row is whole
     */
    public static List<Student> forSubscriber(List<Student> students, @Nullable String own) {
        boolean differ = students.stream().map(Student::outcome).distinct().count() > 1;
        Set<String> unlikeTheirHeading = students.stream()
                .flatMap(student -> student.columns().stream())
                .filter(cell -> !cell.label().isEmpty())
                .distinct()
                .filter(Disclosure::mayAssess)
                .map(Detail::label)
                .collect(Collectors.toSet());
        return students.stream()
                .filter(student -> !differ || student.outcome().good() || isOwn(student, own))
                .map(student -> isOwn(student, own)
                        ? student
                        : new Student(
                                AFTER_A_NAME.matcher(student.name()).replaceFirst(""),
                                student.enrollment(),
                                student.columns().stream()
                                        .filter(cell ->
                                                logistics(cell, student) && !unlikeTheirHeading.contains(cell.label()))
                                        .toList(),
                                student.outcome(),
                                null))
                .toList();
    }

    /** Without whatever would let a stranger into a test or a meeting. */
    public static Facts forStranger(Facts facts, Category category) {
        return new Facts(
                facts.company(),
                facts.role(),
                facts.stage(),
                facts.stageNumber(),
                facts.finalRound(),
                withoutCredential(facts.venue()),
                facts.startsAt(),
                facts.endsAt(),
                facts.deadline(),
                OPEN_TO_ALL.contains(category) ? withoutCredential(facts.link()) : null,
                withoutCredential(facts.location()),
                facts.pay(),
                facts.eligibility(),
                facts.hiringFlow(),
                facts.details().stream()
                        .filter(detail -> !mayHoldCredential(detail.label() + ": " + detail.value()))
                        .toList(),
                facts.jobId(),
                facts.deadlineIsDay(),
                withoutCredential(facts.deadlineWords()),
                facts.change(),
                facts.offer());
    }

    /** @param text plain, or with markup */
    public static boolean mayHoldCredential(String text) {
        return CREDENTIAL.matcher(text).find();
    }

    public static @Nullable String withoutCredential(@Nullable String text) {
        return text == null || mayHoldCredential(text) ? null : text;
    }

    private static boolean isOwn(Student student, @Nullable String own) {
        return own != null && own.equalsIgnoreCase(student.enrollment());
    }

    /** Whether a cell under a heading of logistics may be a mark after all. One such cell makes its whole column private. */
    private static boolean mayAssess(Detail cell) {
        return LOGISTICS.matcher(cell.label()).matches()
                && !LOGISTICS_VALUE.matcher(cell.value()).matches()
                && (ASSESSMENT.matcher(cell.value()).matches()
                        || (OF_ALLOTMENTS.matcher(cell.label()).matches()
                                && !ALLOTMENT.matcher(cell.value()).matches()));
    }

    private static boolean logistics(Detail cell, Student student) {
        if (cell.label().equals(CAPTION)) {
            return student.outcome().good();
        }
        return cell.label().isEmpty()
                ? LOGISTICS_VALUE.matcher(cell.value()).matches()
                        || Branch.named(cell.value()).isPresent()
                        || Programme.named(cell.value()).isPresent()
                : LOGISTICS.matcher(cell.label()).matches() && !mayHoldCredential(cell.value());
    }
}
