package org.crier.formatter.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crier.formatter.outcomes.ListNews;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Sorts free text by its wording. The title is asked first, and the first rule that holds decides. */
public final class CategoryClassifier {
    private record Rule(Category category, Pattern wording) {
        Rule(Category category, String words) {
            this(category, Pattern.compile("(?i)\\b(?:" + words + ")\\b"));
        }
    }

    private static final int WORDS_READ = 6000;
    private static final String CHANGE =
            "revised|re-?scheduled|postponed|preponed|cancell?ed|cancellation|extended|extension|changed?|corrigendum|on hold";
    private static final String CONTEST =
            "\\w*hack(?:athon|s|fest)?|hack(?!er(?:rank|earth))\\w+|\\w+-?a-?thon|contest|competition|olympiad|codevita";
    private static final String TALK =
            "webinars?|workshops?|seminars?|master ?class|boot ?camp|(?:guest|expert) (?:lecture|talk)|tech talk|fireside";
    private static final String ROUND =
            "(?<!mock |campus |walk-in )(?:tests?|assessments?|interviews?)|ppt|pre-? ?placement talk|group discussion|selection process|lab allocation";

    private static final List<Rule> BY_TITLE = List.of(
            new Rule(Category.REMINDER, "reminder|last (?:call|chance)"),
            new Rule(
                    Category.SHORTLISTING,
                    "(?<!not )short-? ?list(?:ed|s|ing)?|(?:selected|eligible) (?:students|candidates)|final (?:selects|results?)|list of (?:students|candidates)"),
            new Rule(Category.UPDATE, CHANGE),
            new Rule(Category.HACKATHON, CONTEST + "|challenge"),
            new Rule(Category.WEBINAR, TALK),
            new Rule(Category.ANNOUNCEMENT, "mock|practice|holiday"),
            new Rule(Category.UPDATE, ROUND + "|updated?|venue"),
            new Rule(
                    Category.JOB_POSTING,
                    "hiring|recruit(?:ment|ing)|internships?|job|openings?|vacanc(?:y|ies)|full[- ]time|off[- ]campus|apprenticeship"),
            new Rule(Category.WEBINAR, "sessions?|talk"));

    private static final List<Rule> BY_BODY = List.of(
            new Rule(
                    Category.HACKATHON,
                    CONTEST + "|grand finale|team size|prize pool|(coding|campus|innovation) challenge"),
            new Rule(Category.WEBINAR, TALK + "|speakers?"),
            new Rule(
                    Category.JOB_POSTING,
                    "(is|for) hiring|(recruitment|hiring) drive|invites applications|applications are invited|ctc|stipend|job description|salary|[\\d.]+ ?lpa(?=[\\s\\S]*\\b(?:apply|regist|last date))"),
            new Rule(
                    Category.UPDATE,
                    "re-?scheduled|postponed|preponed|(?:has been|is) (?:extended|cancell?ed|changed|revised|moved)|shortlisted|online (?:test|assessment)|reporting time"),
            new Rule(Category.REMINDER, "(?:a|gentle|final) reminder"));

    private static final Pattern NOC = Pattern.compile("(?i)\\bNOCs?\\b(?! (?:engineer|analyst))|no[- ]objection");
    private static final Pattern POLICY =
            Pattern.compile("(?i)\\b(placement|internship|recruitment)s? polic(y|ies)\\b|\\bpolicy\\b.*\\bbatch\\b");
    private static final Pattern OF_A_FAULT = Pattern.compile(
            "(?i)\\b(absent(ees)?|defaulters?|pending|fined?|unfair means|not (yet |been )*(registered|submitted|applied|paid|completed))\\b");

    private CategoryClassifier() {}

    static Category classify(String title, String wholeBody, List<Student> students, boolean hasList) {
        String body = wholeBody.substring(0, Math.min(WORDS_READ, wholeBody.length()));
        if (NOC.matcher(title).find()) {
            return Category.INTERNSHIP_NOC;
        }
        Optional<Category> ofNews = ofNews(ListNews.outcomesOf(students), title + "\n" + body);
        if (ofNews.isPresent()) {
            return ofNews.get();
        }
        if (hasList) {
            return OF_A_FAULT.matcher(title).find()
                    ? Category.UPDATE
                    : NOC.matcher(body).find() ? Category.INTERNSHIP_NOC : Category.SHORTLISTING;
        }
        if (POLICY.matcher(title).find()) {
            return Category.POLICY;
        }
        LabelledLines labelled = new LabelledLines(body.lines().toList());
        boolean describesJob = labelled.describeJob();
        return first(BY_TITLE, title)
                .filter(byTitle -> !describesJob
                        || !Set.of(Category.WEBINAR, Category.HACKATHON, Category.ANNOUNCEMENT)
                                .contains(byTitle))
                .or(() -> Optional.of(Category.JOB_POSTING).filter(posting -> describesJob || labelled.suggestJob()))
                .or(() -> first(BY_BODY, body))
                .orElse(NOC.matcher(body).find() ? Category.INTERNSHIP_NOC : Category.ANNOUNCEMENT);
    }

    /** Empty where nobody has any news. */
    public static Optional<Category> ofNews(Set<StudentOutcome> news, String wording) {
        if (news.contains(StudentOutcome.SELECTED)
                && !AmountFinder.in(Html.shorten(wording, WORDS_READ)).isEmpty()) {
            return Optional.of(Category.PLACEMENT_OFFER);
        }
        return news.stream()
                .filter(outcome -> outcome != StudentOutcome.LISTED)
                .min(Comparator.naturalOrder())
                .map(best -> best.good() ? Category.SHORTLISTING : Category.UPDATE);
    }

    /** A notice that calls something off is an update, whatever its title. */
    public static Category ofChange(Category byWording, DriveChange change) {
        return byWording == Category.ANNOUNCEMENT || (byWording == Category.JOB_POSTING && !change.amendsPosting())
                ? Category.UPDATE
                : byWording;
    }

    private static Optional<Category> first(List<Rule> rules, String text) {
        return rules.stream()
                .filter(rule -> rule.wording().matcher(text).find())
                .map(Rule::category)
                .findFirst();
    }
}
