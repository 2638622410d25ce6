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
import java.util.regex.Matcher;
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
    private static final String GRADE = "(?:c\\.?g\\.?p\\.?a|gpa|cpi|cg|pointer|सीजीपीए)\\b\\.?";
    private static final String MARK =
            "(?<![\\d.])(\\d(?:\\.\\d{1,2})?)(?![\\d%]|\\.\\d)(?: ?/ ?10| out of 10| on a 10.point scale)?";
    private static final Pattern CGPA = Pattern.compile("(?i)" + GRADE
            + "(?:[ :·|*=>≥–-]|\\b(?:of|is|minimum|min|at least|above|cut-?off|floor|criteria|required|should be|must be)\\b){0,12}"
            + MARK + "|" + MARK + "\\+? ?(?:(?:and|or|&) above )?" + GRADE);
    private static final Pattern SCHOOL = Pattern.compile(
            "(?i)(\\d\\d) ?%(?: (?:and|or) above)? in (?:class )?(?:10th|x) ?(?:and|&|,|/) ?(?:class )?(?:12th|xii)\\b");
    private static final Pattern LABELLED_SCHOOL = Pattern.compile(
            "(?i)\\b(?:class )?(10th|x|12th|xii)(?: ?(?:and|&|/) ?(?:class )?(12th|xii))?(?: marks| percentage)? ?[:·-] ?(?:minimum )?(\\d\\d(?:\\.\\d{1,2})?) ?%");
    private static final Pattern BRANCH = Pattern.compile(
            "\\b(?:(?i:computer science(?: (?:and|&) engineering)?|information technology|electronics (?:and|&) communications?|electrical(?: (?:and|&) electronics)?|electronics|mechanical|mech|civil|chemical|biotech(?:nology)?|vlsi|cse|ece|eee|ise|aiml|eie)|IT|CS|EE|ME)\\b");
    private static final Pattern PROGRAMME =
            Pattern.compile("\\b(?:(?i:(?:integrated )?[bm]\\.? ?tech|[bm]\\.?sc|[bm]ca|[bm]ba)|B\\.?E)\\b");
    private static final Pattern BATCH = Pattern.compile("(?<![\\d/.-])20[2-9]\\d(?![\\d-]|[/.]\\d\\b)");
    private static final Pattern NO_BACKLOGS = Pattern.compile(
            "(?i)(?:\\bbacklogs? ?[:·-] ?)?\\b(?:no|zero|without(?: any)?) (?:active |standing |current |live )?(?:backlogs?|arrears?)(?: allowed)?"
                    + "|\\b(?:active )?(?:backlogs?|arrears?)(?: allowed)? ?[:·-] ?(?:no|none|nil|zero|0|not allowed)(?=\\.?$|[,;])");
    private static final Pattern ANY_BRANCH = Pattern.compile(
            "(?i)\\b(?:all|any|other|allied|related|circuit\\w*) (?:\\w+ )?(?:branch(?:es)?|streams?|disciplines?|departments?)");
    private static final Pattern LOWER_BOUND =
            Pattern.compile("(?i)\\bnot less than\\b|\\bor (?:above|more|higher)\\b");
    private static final Pattern OF_CRITERIA = Pattern.compile(
            "(?i)\\b" + GRADE
                    + "|\\b(?:eligib\\w+|criteria|backlogs?|arrears?|open (?:only )?(?:to|for)|(?:can|may) (?:also )?apply|female|women|girls|gap)\\b|\\d ?%|^\\W*(?:branch(?:es)?|streams?|batch|courses?|degree|year of passing|passing year|qualification)\\W*[:·-]");
    private static final Pattern FURTHER_CONDITION = Pattern.compile(
            "(?i)\\b(?:cut ?-?off|pointer|aggregate|marks|percentage|age|gender|male|only|unplaced|experience|medical\\w*|citizen\\w*|required?|(?:must|should) (?:have|hold|possess|know|be|not))\\b");
    private static final Pattern LOOSE = Pattern.compile(
            "(?i)\\b(?:prefer\\w*|desir\\w*|ideal\\w*|around|relax\\w*|not|except|also|below|less|up ?to|max\\w*|between|allied|related|etc|equivalent|unless|if)\\b");
    private static final Pattern BETWEEN_CLAUSES =
            Pattern.compile("(?i)[;,]| (?=\\((?!" + BRANCH.pattern() + "|" + PROGRAMME.pattern()
                    + ")|(?:with(?:out)?|up ?to|till|as of|in (?:the )?first year)\\b(?! \\d\\.?\\d?\\b))");
    private static final Pattern OPENING_LABEL = Pattern.compile("[^:·|–]{2,32}?(?:[:·|–]|=>| - )");
    private static final Pattern ALTERNATIVE = Pattern.compile(
            "(?i)\\b(?:or|for|if|unless|except|else|others?|otherwise|prefer\\w*|desir\\w*|ideal\\w*|relax\\w*|waive\\w*|but|only|max(?:imum)? c\\w+)\\b|[<≤]");
    private static final Pattern HEADING =
            Pattern.compile("(?i)\\W*(?:eligibility(?: criteria)?|criteria|who can apply)\\W*");
    /** A line that is only the label of one criterion, whose value follows on the next line. */
    private static final Pattern CRITERION_LABEL = Pattern.compile(
            "(?i)\\W*((?:eligible |minimum |min\\.? |active )?(?:branch(?:es)?|streams?|batch(?:es)?|courses?|degrees?|qualification|year of passing|passing year|(?:backlogs?|arrears?)(?: allowed)?|(?:class )?(?:10th|12th)|class xi{0,2}|"
                    + GRADE + ")(?: eligible| required| cut-?off)?)\\W*");

    private static final Pattern LABELLED = Pattern.compile("[\\p{L} ()/]{2,30}(?::| · ).*");
    private static final Pattern LABELLED_CRITERIA =
            Pattern.compile("(?i)\\W*(?:eligibility(?: criteria)?|criteria|who can apply) ?[:·–-].*");
    /** A label that is known to begin something other than a criterion, with or without its value. */
    private static final Pattern OTHER_LABEL = Pattern.compile(
            "(?i)\\W*(?:company(?: name)?|(?:job )?(?:role|profile|title|description)|position|designation|(?:job |work )?locations?|ctc|package|salary(?: package)?|stipend"
                    + "|(?:last date|deadline)(?: (?:to|for|of) \\w+)?|(?:apply|register)(?: by| at| here)?|(?:registration |application )?link|how to apply"
                    + "|(?:selection|hiring) process|rounds|(?:drive |test )?date|time|venue|contact|regards)(?: \\(\\w+\\))?(?:\\W*| ?[:·].*)");

    private static final String BRANCHES = "(?:" + BRANCH.pattern() + "|" + ANY_BRANCH.pattern() + ")";
    private static final String BETWEEN_ITEMS = "(?: ?[,/&] ?|,? (?:and|or) )";
    private static final Pattern OWN_BRANCH = Pattern.compile("[ .(:–-]*(?:in )?" + BRANCHES);
    private static final Pattern NEXT_ITEM_IS_BRANCH = Pattern.compile(BETWEEN_ITEMS + BRANCHES);
    private static final Pattern LAST_ITEM_IS_BRANCH = Pattern.compile(BRANCHES + BETWEEN_ITEMS + "$");
    private static final Set<String> FILLERS = Set.copyOf(
            WordMatcher.of(
                    "eligibility eligible criteria branch branches stream streams batch batches course courses degree qualification year passing passouts passout graduates graduating class"
                            + " only students candidates of from in the a an and with having possessing are is be must should have can may apply open to who minimum min at least above engineering final required cut off cutoff academic requirement marks pursuing departments disciplines न्यूनतम"));

    public record Found(Eligibility eligibility, String words) {}

    private final Set<Double> grades = new HashSet<>();
    private final Set<String> branches = new LinkedHashSet<>();
    private final Set<Programme> programmes = new LinkedHashSet<>();
    /** These programmes are followed by a branch of their own, as in "MBA (IT)". */
    private final Set<Programme> withOwnBranch = new HashSet<>();
    /** These programmes are items in a list of branches, as in "CSE, IT, MCA". */
    private final Set<Programme> amongBranches = new HashSet<>();

    private final Set<Integer> batches = new TreeSet<>();
    private final List<Minimum> school = new ArrayList<>();
    private final List<String> understood = new ArrayList<>();
    private final List<String> unclear = new ArrayList<>();
    private boolean noBacklogs;
    private boolean passedOver;

    private CriteriaReader() {}

    static Optional<Found> read(List<String> lines) {
        CriteriaReader reader = new CriteriaReader();
        boolean underHeading = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            Matcher label = CRITERION_LABEL.matcher(line);
            if (label.matches() && at + 1 < lines.size() && !beginsWithLabel(lines.get(at + 1))) {
                at++;
                line = label.group(1) + ": " + lines.get(at);
                underHeading = true;
            } else if (underHeading && beginsWithLabel(line) && !statesCondition(line)) {
                // An unknown label, such as "Age: under 25", may be one more criterion.
                reader.passedOver |= !OTHER_LABEL.matcher(line).matches();
                underHeading = false;
            }
            for (String sentence : Sentences.of(line)) {
                if (underHeading || statesCondition(sentence)) {
                    reader.take(sentence);
                } else {
                    reader.passedOver |= LABELLED_CRITERIA.matcher(line).matches()
                            || FURTHER_CONDITION.matcher(sentence).find();
                }
            }
            underHeading |= HEADING.matcher(line).matches();
        }
        return reader.found(
                lines.stream().anyMatch(line -> ANY_BRANCH.matcher(line).find()));
    }

    private static boolean beginsWithLabel(String line) {
        return LABELLED.matcher(line).matches() || OTHER_LABEL.matcher(line).matches();
    }

    /** Whether the words may set a condition. The name of a branch is not enough for that. */
    static boolean statesCondition(String words) {
        return OF_CRITERIA.matcher(words).find()
                || (words.matches("(?i).*\\bonly\\b.*") && BRANCH.matcher(words).find());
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

    public static List<String> branches(String words) {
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
        for (Pattern part : List.of(SCHOOL, LABELLED_SCHOOL, CGPA, NO_BACKLOGS, ANY_BRANCH, PROGRAMME, BRANCH, BATCH)) {
            rest = part.matcher(rest).replaceAll(" ");
        }
        // "CSE or IT" is one condition; "CGPA 8 or CSE", and "CGPA 8 for CSE", are not.
        boolean graded = CGPA.matcher(text).find();
        String choices = text.replaceAll(
                "(" + BRANCH.pattern() + "|" + PROGRAMME.pattern() + "|\\d{4}) (?i:or) (?=" + BRANCH.pattern() + "|"
                        + PROGRAMME.pattern() + "|\\d{4})",
                "$1, ");
        boolean clear = !choices.matches("(?i).*\\bor\\b.*")
                && !rest.replaceAll("\\*[^*]+\\*", "").matches(".*[<≤*].*")
                && WordMatcher.of(rest).stream()
                        .allMatch(word -> FILLERS.contains(word)
                                || word.equals("or")
                                || (word.equals("for") && !graded)
                                || (word.equals("cgpa") && graded)
                                || (word.matches("\\d") && sentence.startsWith(word)));
        if (!clear && takeGradeAlone(text)) {
            return;
        }
        (clear ? understood : unclear).add(sentence);
        if (clear) {
            grades.addAll(grades(text));
            SCHOOL.matcher(text)
                    .results()
                    .forEach(mark -> Stream.of(Level.CLASS_X, Level.CLASS_XII)
                            .forEach(level -> school.add(
                                    new Minimum(null, level, Double.parseDouble(mark.group(1)), Scale.PERCENT))));
            branches.addAll(branches(text));
            LABELLED_SCHOOL.matcher(text).results().forEach(this::takeSchoolMark);
            PROGRAMME.matcher(text).results().forEach(name -> takeProgramme(name, text));
            BATCH.matcher(text).results().forEach(year -> batches.add(Integer.valueOf(year.group())));
            noBacklogs |= NO_BACKLOGS.matcher(text).find();
        }
    }

    /** A labelled line's CGPA counts though another of its clauses is not understood, unless that may limit it. */
    private boolean takeGradeAlone(String text) {
        if (!OPENING_LABEL.matcher(text).lookingAt()
                || ALTERNATIVE.matcher(text).find()) {
            return false;
        }
        List<String> graded = BETWEEN_CLAUSES
                .splitAsStream(text)
                .filter(clause -> !grades(clause).isEmpty())
                .toList();
        boolean alone = graded.size() == 1
                && WordMatcher.of(CGPA.matcher(graded.get(0)).replaceAll(" ")).stream()
                        .allMatch(word -> FILLERS.contains(word)
                                || word.matches("cgpa|ug|on|10|\\d|pointer|aggregate|qualifying|b|e|tech"));
        if (alone) {
            grades.addAll(grades(graded.get(0)));
            understood.add(graded.get(0).strip());
            unclear.add(text.replace(graded.get(0), ""));
        }
        return alone;
    }

    private void takeSchoolMark(MatchResult mark) {
        Stream.of(mark.group(1), mark.group(2))
                .filter(Objects::nonNull)
                .map(name -> name.matches("(?i)10th|x") ? Level.CLASS_X : Level.CLASS_XII)
                .forEach(level ->
                        school.add(new Minimum(null, level, Double.parseDouble(mark.group(3)), Scale.PERCENT)));
    }

    private void takeProgramme(MatchResult name, String sentence) {
        String before = sentence.substring(0, name.start());
        String after = sentence.substring(name.end());
        Programme.named(name.group()).ifPresent(programme -> {
            programmes.add(programme);
            if (OWN_BRANCH.matcher(after).lookingAt()) {
                withOwnBranch.add(programme);
            } else if (LAST_ITEM_IS_BRANCH.matcher(before).find()
                    || NEXT_ITEM_IS_BRANCH.matcher(after).lookingAt()) {
                amongBranches.add(programme);
            }
        });
    }

    /** Whether the named branches are not those of this programme. They are always taken for those of a B.Tech. */
    private boolean standsAlone(Programme programme) {
        return programme != Programme.BTECH
                && !withOwnBranch.contains(programme)
                && (amongBranches.contains(programme) || (!programme.hasBranches() && programmes.size() > 1));
    }

    /** A kind of condition that an unclear sentence also speaks of is not certain. */
    private Optional<Found> found(boolean anyBranch) {
        String doubts = String.join("\n", unclear);
        List<Programme> alone = programmes.stream().filter(this::standsAlone).toList();
        List<Programme> ofBranches =
                programmes.stream().filter(each -> !alone.contains(each)).toList();
        boolean anyProgramme = ofBranches.isEmpty() && (!branches.isEmpty() || anyBranch);
        boolean gradeCertain = grades.size() == 1
                && grades.iterator().next() > 4
                && !Pattern.compile("(?i)" + GRADE + "|relax").matcher(doubts).find();
        boolean coursesCertain = !BRANCH.matcher(doubts).find()
                && !PROGRAMME.matcher(doubts).find()
                && !doubts.matches("(?is).*\\b(?:also|branch\\w*|streams?)\\b.*")
                && (ofBranches.size() < 2 || branches.isEmpty())
                && !(anyProgramme && anyBranch && !alone.isEmpty());
        List<Minimum> minimums = new ArrayList<>(school);
        if (gradeCertain) {
            boolean higher = !anyProgramme
                    && !programmes.isEmpty()
                    && programmes.stream().allMatch(each -> each.level() == Level.POSTGRADUATE);
            minimums.add(new Minimum(
                    null,
                    higher ? Level.POSTGRADUATE : Level.UNDERGRADUATE,
                    grades.iterator().next(),
                    Scale.CGPA));
        }
        List<Course> courses = coursesCertain ? courses(ofBranches, anyBranch ? Set.of() : branches, alone) : List.of();
        List<Integer> years = BATCH.matcher(doubts).find() ? List.of() : List.copyOf(batches);
        // "M.Tech, CSE" may be one course or two, so the wider reading is not certain.
        boolean incomplete = !unclear.isEmpty()
                || passedOver
                || alone.stream().anyMatch(Programme::hasBranches)
                || !coursesCertain
                || (!grades.isEmpty() && !gradeCertain)
                || (anyBranch && !branches.isEmpty());
        return minimums.isEmpty() && courses.isEmpty() && years.isEmpty()
                ? Optional.empty()
                : Optional.of(new Found(
                        new Eligibility(courses, minimums, years, noBacklogs, incomplete),
                        String.join(" ", understood)));
    }

    private static List<Course> courses(List<Programme> ofBranches, Set<String> branches, List<Programme> alone) {
        List<Course> courses = new ArrayList<>();
        if (ofBranches.isEmpty()) {
            branches.forEach(branch -> courses.add(new Course(Course.ANY, branch)));
        }
        for (Programme programme : ofBranches) {
            (branches.isEmpty() ? Set.of(Course.ANY) : branches)
                    .forEach(branch -> courses.add(new Course(programme.label(), branch)));
        }
        alone.forEach(programme -> courses.add(new Course(programme.label(), Course.ANY)));
        return List.copyOf(courses);
    }
}
