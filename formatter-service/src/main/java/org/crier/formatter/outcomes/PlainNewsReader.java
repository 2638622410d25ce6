package org.crier.formatter.outcomes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.model.Ids;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * Gives each group of a notice the news that plain phrases state. Good news needs a title and an introduction that agree, no
 * condition, and no unexplained column. Every other group stays unsettled.
 */
public final class PlainNewsReader {
    private static final int LONGEST_WORDS = 300;

    private static final Pattern SUBTITLES = Pattern.compile("\\s*(?:[|:–—\\[\\]]+|\\s-|-\\s)\\s*");
    private static final Pattern ANY_ROUND = Wording.words(Wording.ROUND);
    private static final Pattern EARLY_ROUND = Wording.words(
            "tests?|assessments?|aptitude|coding|gd|screening|written|(?:round|stage|level) [1i]|first round");
    private static final Pattern ROUND_TO_COME = Wording.words("(?:next|further|upcoming) " + Wording.ROUND
            + "|(?:for|to) (?:the )?(?:\\w+ ){0,2}(?:round|interviews?|tests?)|" + Wording.ROUND
            + " (?:will|shall|(?:is|are) (?:on|at|scheduled|tomorrow))");
    private static final Pattern LAST_ROUND = Wording.words(
            "अंतिम परिणाम|final (?:(?:interview |round )?results?|select\\w+|outcome)|final shortlist(?!.* "
                    + Wording.ROUND + "\\b)|all (?:the )?rounds");
    private static final Pattern OF_HIRING =
            Wording.words(Wording.JOB + "|results?|selects|selections?|drive|hiring|recruitment");

    private final NoticeOutline outline;
    private final StatementReader reader;
    private final ListSurroundings surroundings;
    private final StatusCellReader cells;
    private final String title;
    private final String wording;

    private PlainNewsReader(NoticeOutline outline, StatementReader reader) {
        this.outline = outline;
        this.reader = reader;
        this.surroundings = new ListSurroundings(outline.statements(), reader);
        this.cells = new StatusCellReader(reader);
        this.title = Wording.normal(outline.title());
        this.wording = outline.statements().stream()
                .map(statement -> Wording.normal(statement.judged()))
                .collect(Collectors.joining(" . ", title + " . ", ""));
    }

    /** @return one for each group of the outline, in the same order */
    public static List<StudentGroup> read(NoticeOutline outline, @Nullable String company, @Nullable String role) {
        return outline.groups().isEmpty()
                ? List.of()
                : new PlainNewsReader(outline, new StatementReader(Stream.of(company, role))).groups();
    }

    /** For a notice that names nobody. */
    public static boolean announcesOffers(List<String> lines, @Nullable String company) {
        StatementReader reader = new StatementReader(Stream.ofNullable(company));
        List<PhraseTable> news = Sentences.of(lines).stream()
                .flatMap(sentence -> reader.news(sentence).stream())
                .toList();
        return (news.contains(PhraseTable.OFFERED) || news.contains(PhraseTable.CHOSEN))
                && news.stream().noneMatch(PhraseTable::bad);
    }

    /**
     * Whether a sentence contradicts the portal's title over it.
     *
     * @param finalList the title says that the selection is over
     */
    public static boolean contradictsTemplate(String words, boolean finalList) {
        return ListSurroundings.speaksAgainstList(words)
                || (finalList && (Wording.restricts(words) || Wording.has(ROUND_TO_COME, Wording.normal(words))));
    }

    private List<StudentGroup> groups() {
        Map<List<Integer>, Optional<Statement>> introductions = new LinkedHashMap<>();
        outline.groups()
                .forEach(group -> introductions.computeIfAbsent(
                        group.places(), places -> surroundings.introduction(places.get(0))));
        Map<String, Integer> timesWorded = new HashMap<>();
        boolean inDoubt = outline.statements().stream()
                .anyMatch(statement -> !introductions.containsValue(Optional.of(statement))
                        && surroundings.castsDoubt(statement.judged()));
        return outline.groups().stream()
                .map(group -> {
                    Optional<Statement> introduction = Objects.requireNonNull(introductions.get(group.places()));
                    Detail status = group.status();
                    String words = status == null
                            ? introduction.map(Statement::words).orElse(outline.title())
                            : (status.label().isEmpty() ? "" : status.label() + ": ") + status.value();
                    StudentGroup open = new StudentGroup(
                            Ids.of(
                                            title,
                                            words,
                                            timesWorded
                                                    .merge(words, 1, Integer::sum)
                                                    .toString())
                                    .substring(0, 8),
                            Html.shorten(words, LONGEST_WORDS),
                            status,
                            group.students().stream()
                                    .map(Student::key)
                                    .distinct()
                                    .toList(),
                            StudentOutcome.LISTED,
                            null);
                    return (status == null ? ofPart(group, introduction, inDoubt) : ofRows(group, introduction))
                            .map(news -> open.settled(news, StudentGroup.Reader.RULE))
                            .orElse(open);
                })
                .toList();
    }

    private Optional<StudentOutcome> ofPart(
            NoticeOutline.Group group, Optional<Statement> introduction, boolean inDoubt) {
        Optional<PhraseTable> stated = introduction.isPresent() ? ofIntroduction(introduction.get()) : titleNews();
        return stated.flatMap(news -> news.bad()
                ? Optional.of(badNews(news)).filter(bad -> group.unexplained().isEmpty() || introduction.isPresent())
                : goodNews(news, introduction.map(Statement::judged).orElse(""))
                        .filter(good -> !inDoubt && group.unexplained().isEmpty()));
    }

    private Optional<PhraseTable> ofIntroduction(Statement introduction) {
        boolean announced = PhraseTable.in(title).stream()
                .anyMatch(found -> !found.row().bad() && found.row() != PhraseTable.CALLED);
        return reader.news(introduction.judged(), announced)
                .or(() -> outline.groups().size() > 1
                        ? cells.ofWord(introduction.judged())
                        : badNewsOfTitle(introduction));
    }

    /**
     * A title's bad news holds for a notice's only group if its introduction, in whatever words, is of the same kind: a denial
     * for those who are out, or a condition for a waiting list.
     */
    private Optional<PhraseTable> badNewsOfTitle(Statement introduction) {
        String words = Wording.normal(introduction.judged());
        List<PhraseTable> phrases = PhraseTable.in(words).stream()
                .map(PhraseTable.Found::row)
                .filter(row -> row != PhraseTable.CALLED)
                .toList();
        boolean conditional = Wording.conditional(introduction.judged());
        boolean turns = words.matches(".*\\b(?:except|no longer|not (?:rejected|waitlisted)|now|earlier)\\b.*")
                || Wording.has(ListSurroundings.OF_OTHERS, words);
        return titleNews()
                .filter(news -> news.bad() && !turns && phrases.stream().allMatch(news::equals))
                .filter(news -> news == PhraseTable.WAITLISTED
                        ? conditional || !phrases.isEmpty()
                        : !conditional
                                && !(phrases.isEmpty()
                                        && Wording.asserts(introduction.judged())
                                        && !words.contains("regret")));
    }

    /** All status cells of a row must agree. Good news also needs no bad news and no condition above the table. */
    private Optional<StudentOutcome> ofRows(NoticeOutline.Group group, Optional<Statement> introduction) {
        Optional<PhraseTable> introduced = introduction.flatMap(words -> reader.news(words.judged()));
        List<Optional<StudentOutcome>> news = cells.of(group.statuses(), introduced).stream()
                .map(cell -> cell.bad() ? Optional.of(badNews(cell)) : goodNews(cell, ""))
                .distinct()
                .toList();
        if (news.size() != 1 || Wording.has(StatusCellReader.OTHER_MATTER, title) || surroundings.takeBackStatuses()) {
            return Optional.empty();
        }
        boolean inDoubt = introduced.filter(PhraseTable::bad).isPresent()
                || introduction
                        .filter(words -> Wording.supposes(words.judged()))
                        .isPresent()
                || outline.statements().stream().map(Statement::judged).anyMatch(ListSurroundings::speaksAgainstList);
        return news.get(0).filter(outcome -> !(outcome.good() && inDoubt));
    }

    private static StudentOutcome badNews(PhraseTable news) {
        return news == PhraseTable.WAITLISTED ? StudentOutcome.WAITLISTED : StudentOutcome.OUT;
    }

    /** A title has news only if each of its parts has that news, or is plain. */
    private Optional<PhraseTable> titleNews() {
        List<Optional<PhraseTable>> parts = SUBTITLES
                .splitAsStream(outline.title())
                .filter(part -> !PhraseTable.in(Wording.normal(part)).isEmpty() || !reader.plain(part))
                .map(reader::news)
                .distinct()
                .toList();
        return parts.size() == 1 ? parts.get(0) : Optional.empty();
    }

    /** Whether it is for a round or for the job. Empty where the title says otherwise, or nothing tells. */
    private Optional<StudentOutcome> goodNews(PhraseTable news, String sentence) {
        List<PhraseTable> ofTitle =
                PhraseTable.in(title).stream().map(PhraseTable.Found::row).toList();
        boolean titleOfBadNews = ofTitle.contains(PhraseTable.TAKEN_BACK)
                || (!ofTitle.isEmpty() && ofTitle.stream().allMatch(PhraseTable::bad));
        if (titleOfBadNews
                || Wording.has(Wording.WARNING, title)
                || Wording.has(StatusCellReader.OTHER_MATTER, title)
                || !Wording.asserts(outline.title())) {
            return Optional.empty();
        }
        // "Selected" may be for anything that a title names, such as a day's volunteering.
        if (news == PhraseTable.CHOSEN
                && sentence.matches("(?i).*(?:selected|chosen)\\W*")
                && !reader.plain(outline.title().replaceAll("(?i)wait ?list(?:ed)?|rejected", ""))) {
            return Optional.empty();
        }
        boolean titleOfRound = ofTitle.contains(PhraseTable.GOES_ON);
        boolean over = ofTitle.contains(PhraseTable.OFFERED)
                || Wording.has(LAST_ROUND, title + " " + Wording.normal(sentence));
        boolean roundToCome = Wording.has(ROUND_TO_COME, wording);
        if (news == PhraseTable.OFFERED || (news == PhraseTable.CHOSEN && over)) {
            return Optional.of(StudentOutcome.SELECTED)
                    .filter(selected -> !titleOfRound && (!roundToCome || news == PhraseTable.OFFERED));
        }
        boolean calledToRound = roundToCome && !ofTitle.contains(PhraseTable.CHOSEN);
        if (news != PhraseTable.CHOSEN || titleOfRound || calledToRound || Wording.has(EARLY_ROUND, title)) {
            return Optional.of(StudentOutcome.THROUGH).filter(through -> !over);
        }
        return Optional.of(StudentOutcome.SELECTED)
                .filter(selected -> !roundToCome
                        && !Wording.has(ANY_ROUND, title + " " + Wording.normal(sentence))
                        && Wording.has(OF_HIRING, wording));
    }
}
