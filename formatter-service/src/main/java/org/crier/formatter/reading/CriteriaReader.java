package org.crier.formatter.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.people.Branch;
import org.crier.model.people.Programme;

/** Reads typed criteria. A sentence counts only if every word of it is understood, since a miss may hide the job. */
public final class CriteriaReader {
    private static final String GRADE = "(?:c\\.?g\\.?p\\.?a|gpa|cpi)\\b\\.?";
    private static final String MARK =
            "(?<![\\d.])(\\d(?:\\.\\d{1,2})?)(?![\\d%]|\\.\\d)(?: ?/ ?10| out of 10| on a 10.point scale)?";
    private static final Pattern CGPA = Pattern.compile("(?i)" + GRADE
            + "(?:[ :·=>≥-]|\\b(?:of|is|minimum|min|at least|above|cut-?off|criteria|required|should be|must be)\\b){0,12}"
            + MARK + "|" + MARK + "\\+? ?(?:(?:and|or|&) above )?" + GRADE);
    private static final Pattern SCHOOL = Pattern.compile(
            "(?i)(\\d\\d) ?%(?: (?:and|or) above)? in (?:class )?(?:10th|x) ?(?:and|&|,|/) ?(?:class )?(?:12th|xii)\\b");
    private static final Pattern BRANCH = Pattern.compile(
            "\\b(?:(?i:computer science(?: (?:and|&) engineering)?|information technology|electronics (?:and|&) communications?|electrical(?: (?:and|&) electronics)?|electronics|mechanical|mech|civil|chemical|biotech(?:nology)?|vlsi|cse|ece|eee|ise|aiml|eie)|IT|CS|EE|ME)\\b");
    private static final Pattern PROGRAMME =
            Pattern.compile("\\b(?:(?i:(?:integrated )?[bm]\\.? ?tech|[bm]\\.?sc|[bm]ca|[bm]ba)|B\\.?E)\\b");
    private static final Pattern BATCH = Pattern.compile("(?<![\\d/.-])20[2-9]\\d(?![\\d-]|[/.]\\d\\b)");
    private static final Pattern NO_BACKLOGS = Pattern.compile(
            "(?i)\\b(?:no|zero|without(?: any)?) (?:active |standing |current |live )?(?:backlogs?|arrears?)(?: allowed)?");
    private static final Pattern ANY_BRANCH = Pattern.compile(
            "(?i)\\b(?:all|any|other|allied|related|circuit\\w*) (?:\\w+ )?(?:branch(?:es)?|streams?|disciplines?|departments?)");
    private static final Pattern LOWER_BOUND =
            Pattern.compile("(?i)\\bnot less than\\b|\\bor (?:above|more|higher)\\b");
    private static final Pattern OF_CRITERIA = Pattern.compile(
            "(?i)\\b" + GRADE
                    + "|\\b(?:eligib\\w+|criteria|backlogs?|arrears?|open (?:only )?(?:to|for)|(?:can|may) (?:also )?apply|female|women|girls|gap)\\b|\\d ?%|^\\W*(?:branch(?:es)?|streams?|batch|courses?|degree|year of passing|qualification)\\W*[:·-]");
    private static final Pattern LOOSE = Pattern.compile(
            "(?i)\\b(?:prefer\\w*|desir\\w*|ideal\\w*|around|relax\\w*|not|except|also|below|less|up ?to|max\\w*|between|allied|related|etc|equivalent|unless|if)\\b");
    private static final Pattern HEADING =
            Pattern.compile("(?i)\\W*(?:eligibility(?: criteria)?|criteria|who can apply)\\W*");
    private static final Set<String> FILLERS = Set.copyOf(
            WordMatcher.of(
                    "eligibility eligible criteria branch branches stream streams batch batches course courses degree qualification year passing passouts passout graduates graduating class"
                            + " only students candidates of from in the a an and with having possessing are is be must should have can may apply open to who minimum min at least above engineering final required cut off"));

    public record Found(Eligibility eligibility, String words) {}

    private final Set<Double> grades = new HashSet<>();
    private final Set<String> branches = new LinkedHashSet<>();
    private final Set<String> programmes = new LinkedHashSet<>();
    private final Set<Integer> batches = new TreeSet<>();
    private final List<Minimum> school = new ArrayList<>();
    private final List<String> understood = new ArrayList<>();
    private final List<String> unclear = new ArrayList<>();
    private boolean noBacklogs;

    private CriteriaReader() {}

    static Optional<Found> read(List<String> lines) {
        CriteriaReader reader = new CriteriaReader();
        boolean underHeading = false;
        for (String line : lines) {
            underHeading &= !line.matches("[\\p{L} ]{2,30}:.*")
                    || OF_CRITERIA.matcher(line).find();
            for (String sentence : Sentences.of(line)) {
                if (underHeading
                        || OF_CRITERIA.matcher(sentence).find()
                        || (sentence.matches("(?i).*\\bonly\\b.*")
                                && BRANCH.matcher(sentence).find())) {
                    reader.take(sentence);
                }
            }
            underHeading |= HEADING.matcher(line).matches();
        }
        return reader.found(
                lines.stream().anyMatch(line -> ANY_BRANCH.matcher(line).find()));
    }

    /** Whether the words speak of who may apply. */
    public static boolean mentionsCriteria(String words) {
        return OF_CRITERIA.matcher(words).find() || BRANCH.matcher(words).find();
    }

    /** Whether the words are free of preferences, alternatives and upper limits. */
    public static boolean firm(String words) {
        String text = LOWER_BOUND.matcher(words).replaceAll("above");
        return !LOOSE.matcher(text).find()
                && !ANY_BRANCH.matcher(text).find()
                && !(CGPA.matcher(text).find() && text.matches("(?i).*(?:\\bfor\\b|%).*"));
    }

    public static Set<Double> grades(String words) {
        return CGPA.matcher(LOWER_BOUND.matcher(words).replaceAll("above"))
                .results()
                .map(mark -> Double.valueOf(Objects.requireNonNullElse(mark.group(1), mark.group(2))))
                .collect(Collectors.toSet());
    }

    public static long branchesIn(String words) {
        return BRANCH.matcher(words).results().count();
    }

    static List<String> branches(String words) {
        return BRANCH.matcher(words)
                .results()
                .map(MatchResult::group)
                .map(name -> Branch.named(
                                name.replaceFirst("(?i)^mech$", "Mechanical").replace("&", "and"))
                        .map(Branch::label)
                        .orElse(name))
                .toList();
    }

    private void take(String sentence) {
        String text = LOWER_BOUND.matcher(sentence).replaceAll("above");
        String rest = text;
        for (Pattern part : List.of(SCHOOL, CGPA, NO_BACKLOGS, ANY_BRANCH, PROGRAMME, BRANCH, BATCH)) {
            rest = part.matcher(rest).replaceAll(" ");
        }
        // "CSE or IT" is one condition; "CGPA 8 or CSE", and "CGPA 8 for CSE", are not.
        boolean graded = CGPA.matcher(text).find();
        String choices = text.replaceAll(
                "(" + BRANCH.pattern() + "|" + PROGRAMME.pattern() + "|\\d{4}) (?i:or) (?=" + BRANCH.pattern() + "|"
                        + PROGRAMME.pattern() + "|\\d{4})",
                "$1, ");
        boolean clear = !choices.matches("(?i).*\\bor\\b.*")
                && !rest.matches(".*[<≤*].*")
                && WordMatcher.of(rest).stream()
                        .allMatch(word -> FILLERS.contains(word)
                                || word.equals("or")
                                || (word.equals("for") && !graded)
                                || (word.matches("\\d") && sentence.startsWith(word)));
        (clear ? understood : unclear).add(sentence);
        if (clear) {
            grades.addAll(grades(text));
            SCHOOL.matcher(text)
                    .results()
                    .forEach(mark -> Stream.of(Level.CLASS_X, Level.CLASS_XII)
                            .forEach(level -> school.add(
                                    new Minimum(null, level, Double.parseDouble(mark.group(1)), Scale.PERCENT))));
            branches.addAll(branches(text));
            PROGRAMME
                    .matcher(text)
                    .results()
                    .forEach(name ->
                            Programme.named(name.group()).map(Programme::label).ifPresent(programmes::add));
            BATCH.matcher(text).results().forEach(year -> batches.add(Integer.valueOf(year.group())));
            noBacklogs |= NO_BACKLOGS.matcher(text).find();
        }
    }

    /** A kind of condition that an unclear sentence also speaks of is not certain. */
    private Optional<Found> found(boolean anyBranch) {
        String doubts = String.join("\n", unclear);
        boolean gradeCertain = grades.size() == 1
                && grades.iterator().next() > 4
                && !Pattern.compile("(?i)" + GRADE + "|relax").matcher(doubts).find();
        boolean coursesCertain = !BRANCH.matcher(doubts).find()
                && !PROGRAMME.matcher(doubts).find()
                && !doubts.matches("(?is).*\\b(?:also|branch\\w*|streams?)\\b.*")
                && (programmes.size() < 2 || branches.isEmpty());
        List<Minimum> minimums = new ArrayList<>(school);
        if (gradeCertain) {
            boolean higher = !programmes.isEmpty() && programmes.stream().allMatch(name -> name.startsWith("M"));
            minimums.add(new Minimum(
                    null,
                    higher ? Level.POSTGRADUATE : Level.UNDERGRADUATE,
                    grades.iterator().next(),
                    Scale.CGPA));
        }
        List<Course> courses = coursesCertain ? courses(anyBranch ? Set.of() : branches) : List.of();
        List<Integer> years = BATCH.matcher(doubts).find() ? List.of() : List.copyOf(batches);
        boolean incomplete = !unclear.isEmpty()
                || !coursesCertain
                || (!grades.isEmpty() && !gradeCertain)
                || (anyBranch && !branches.isEmpty());
        return minimums.isEmpty() && courses.isEmpty() && years.isEmpty()
                ? Optional.empty()
                : Optional.of(new Found(
                        new Eligibility(courses, minimums, years, noBacklogs, incomplete),
                        String.join(" ", understood)));
    }

    private List<Course> courses(Set<String> named) {
        if (named.isEmpty() && programmes.isEmpty()) {
            return List.of();
        }
        return (programmes.isEmpty() ? Set.of(Course.ANY) : programmes)
                .stream()
                        .flatMap(programme -> (named.isEmpty() ? Set.of(Course.ANY) : named)
                                .stream().map(branch -> new Course(programme, branch)))
                        .toList();
    }
}
