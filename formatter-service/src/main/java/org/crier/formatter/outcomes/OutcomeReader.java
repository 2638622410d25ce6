package org.crier.formatter.outcomes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.students.StudentLists;
import org.crier.formatter.students.StudentMerger;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Gives each student of a hand-written notice an outcome: from their row, else from the words that introduce it. */
public final class OutcomeReader {
    private static final int LONGEST_EVIDENCE = 300;
    private static final int SHORTEST_EVIDENCE = 40;
    /** Every student keeps their evidence, and the notice must still fit one document. */
    private static final int ROOM_FOR_EVIDENCE = 1_000_000;

    private static final Pattern FURTHER_ROUND = Phrases.words("(?:next|further|upcoming) " + Phrases.ROUND
            + "|(?:for|to) (?:the )?(?:\\w+ ){0,2}(?:round|interviews?|tests?)|" + Phrases.ROUND
            + " (?:will|shall|is (?:on|at|scheduled|tomorrow)|are (?:on|at|scheduled))");
    private static final Pattern EARLY_ROUND = Phrases.words(
            "shortlist\\w*|tests?|assessments?|aptitude|coding|gd|screening|technical|(?:round|stage|level) ?(?:\\d|i+)|(?:first|second|1st|2nd) round");
    private static final Pattern LAST_ROUND =
            Phrases.words("final (?!shortlist|list|year)\\w*|finals?$|offers?|ppos?|placed|all (?:the )?rounds");
    private static final Pattern SALARY = Phrases.words("ctc|lpa");
    private static final Pattern OF_RESULTS = Phrases.words("results?|outcome|shortlist\\w*|selects|finals?");
    private static final Pattern OF_SELECTION =
            Phrases.words(Phrases.ROUND + "|shortlist\\w*|select\\w*|results?|drive|hiring|offers?|ppos?|recruit\\w*");
    private static final Pattern OTHER_MATTER =
            Phrases.words("dues|fees?|documents?|verification|library|hostel|medical|attendance|noc|scholarship");

    /**
     * @param inSentences the students are named only in passing, in the prose
     * @param concernsOthers it says something of those whom it does not name, as "all but these" does
     */
    public record Outcomes(List<Student> students, boolean inSentences, boolean concernsOthers) {}

    private final String title;
    private final String wording;
    private final StatementJudge judge;
    private final Verdict chosen;

    private OutcomeReader(String title, String prose, @Nullable String company) {
        this.title = Phrases.normal(title);
        this.wording = this.title + " . " + Phrases.normal(prose);
        this.judge = new StatementJudge(company);
        boolean over = !Phrases.has(FURTHER_ROUND, wording)
                && (!Phrases.has(EARLY_ROUND, wording)
                        || (Phrases.has(LAST_ROUND, wording) && !this.title.contains("shortlist")));
        this.chosen = over ? Verdict.SELECTED : Verdict.THROUGH;
    }

    public static Outcomes read(String title, StudentLists lists, @Nullable String company) {
        List<Statement> statements = Statement.in(lists);
        if (statements.stream().noneMatch(Statement::names)) {
            return new Outcomes(List.of(), false, false);
        }
        List<String> prose = lists.prose().stream().map(NoticeLine::text).toList();
        List<Student> students = StudentMerger.merged(
                new OutcomeReader(title, String.join("\n", prose), company).students(title, statements, prose));
        boolean inSentences = lists.parts().isEmpty();
        boolean goesOn = students.stream().anyMatch(student -> student.outcome().good());
        boolean concernsOthers = statements.stream()
                        .anyMatch(statement -> statement.points() && StatementJudge.excepts(statement.judged()))
                || StatementJudge.excepts(title)
                || (!goesOn
                        && (inSentences
                                || students.stream().anyMatch(student -> student.outcome() != StudentOutcome.LISTED)));
        return new Outcomes(students, inSentences, concernsOthers);
    }

    /** For a notice that names nobody. */
    public static boolean announcesOffers(List<String> lines, @Nullable String company) {
        List<Verdict> verdicts = Sentences.of(lines).stream()
                .map(new StatementJudge(company)::judge)
                .toList();
        return verdicts.contains(Verdict.SELECTED) && verdicts.stream().noneMatch(Verdict::troubling);
    }

    private List<Student> students(String typedTitle, List<Statement> statements, List<String> prose) {
        ListIntroductions introductions = new ListIntroductions(typedTitle, statements, judge);
        Optional<Finding> doubt = introductions.doubt();
        int longest = Math.max(
                SHORTEST_EVIDENCE,
                Math.min(
                        LONGEST_EVIDENCE,
                        ROOM_FOR_EVIDENCE
                                / statements.stream()
                                        .mapToInt(statement ->
                                                statement.students().size())
                                        .sum()));
        List<Student> students = new ArrayList<>();
        for (int at = 0; at < statements.size(); at++) {
            if (statements.get(at).names()) {
                RowJudge rows = new RowJudge(judge, statements.get(at).students(), prose);
                boolean mixed = rows.mixed();
                Finding introduction = orCongratulated(introductions.of(at), typedTitle, statements);
                for (Student student : statements.get(at).students()) {
                    Finding found = decide(introduction, rows.of(student), mixed, doubt);
                    boolean forWhat = found.verdict() != Verdict.CHOSEN
                            || !introductions.titleUnknown()
                            || Phrases.has(SALARY, wording)
                            || Phrases.has(OF_RESULTS, title);
                    students.add(student.with(
                            outcome(forWhat ? found.verdict() : Verdict.UNKNOWN),
                            found.words().isEmpty() ? null : Html.shorten(found.words(), longest)));
                }
            }
        }
        return students;
    }

    /** Congratulations and a salary, with no round to come and nothing else said, are an offer. */
    private Finding orCongratulated(Finding introduction, String typedTitle, List<Statement> statements) {
        if (!introduction.words().equals(typedTitle)
                || introduction.verdict() != Verdict.NEUTRAL
                || chosen != Verdict.SELECTED
                || !Phrases.has(SALARY, wording)) {
            return introduction;
        }
        return Stream.concat(
                        statements.stream()
                                .takeWhile(statement -> !statement.names())
                                .map(Statement::words),
                        Stream.of(typedTitle))
                .filter(words -> Phrases.normal(words).contains("congrat"))
                .findFirst()
                .map(words -> new Finding(Verdict.SELECTED, words))
                .orElse(introduction);
    }

    private Finding decide(Finding introduction, Finding row, boolean mixed, Optional<Finding> doubt) {
        if (row.verdict() == Verdict.NEUTRAL) {
            return introduction.verdict().good()
                    ? doubt.map(OutcomeReader::unsure).orElse(introduction)
                    : introduction;
        }
        if (!row.verdict().good()) {
            return row.verdict().bad() || !introduction.verdict().bad() ? row : introduction;
        }
        if (!Phrases.has(OF_SELECTION, wording + " " + Phrases.normal(row.words()))
                || Phrases.has(OTHER_MATTER, title)) {
            return unsure(row);
        }
        if (mixed) {
            return row;
        }
        return introduction.verdict().troubling()
                ? introduction
                : doubt.map(OutcomeReader::unsure).orElse(row);
    }

    private static Finding unsure(Finding finding) {
        return new Finding(Verdict.UNKNOWN, finding.words());
    }

    private StudentOutcome outcome(Verdict verdict) {
        return switch (verdict == Verdict.CHOSEN ? chosen : verdict) {
            case THROUGH, CHOSEN -> StudentOutcome.THROUGH;
            case SELECTED -> StudentOutcome.SELECTED;
            case WAITLISTED -> StudentOutcome.WAITLISTED;
            case OUT -> StudentOutcome.OUT;
            case TROUBLING, UNKNOWN, NEUTRAL -> StudentOutcome.LISTED;
        };
    }
}
