package org.crier.formatter.outcomes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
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
    private static final Pattern OTHER_MATTER = Wording.words(
            "dues|fees?|documents?|verification|library|hostel|medical|attendance|noc|scholarship|mock|semester");

    /** Words by which a sentence speaks of the notice's own list. */
    private static final Pattern OF_THE_LIST =
            Wording.words("this (?:is|was|list)|these|(?:the|this) (?:short)?list|names?|group \\w|p s");

    private static final Pattern AGREEABLE =
            Wording.words("congratulations|congrats|proud|" + Wording.ROUND + " (?:\\w+ ){0,2}(?:at|on|from) \\d+");

    private static final Pattern OF_OTHERS = Wording.words(
            "others?|rest|remaining|any|anyone|failing|failure|otherwise|else|late\\w*|absentees|absence|(?:those|students|candidates) (?:\\w+ ){0,4}not");

    private final NoticeOutline outline;
    private final StatementReader reader;
    private final String title;
    private final String wording;

    private PlainNewsReader(NoticeOutline outline, StatementReader reader) {
        this.outline = outline;
        this.reader = reader;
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

    /** Whether a sentence points at a list with a denial, a condition or bad news. */
    public static boolean speaksAgainstList(String words) {
        String normal = Wording.normal(words);
        return Wording.points(words) && !Wording.has(OF_OTHERS, normal) && (!Wording.asserts(words) || warns(normal));
    }

    private static boolean warns(String normal) {
        return Wording.has(Wording.WARNING, normal)
                || PhraseTable.in(normal).stream().anyMatch(found -> found.row().bad());
    }

    private List<StudentGroup> groups() {
        Map<List<Integer>, Optional<Statement>> introductions = new LinkedHashMap<>();
        outline.groups()
                .forEach(group -> introductions.computeIfAbsent(group.places(), places -> introduction(places.get(0))));
        List<List<Integer>> parts = List.copyOf(introductions.keySet());
        boolean inDoubt = outline.statements().stream()
                .anyMatch(statement ->
                        !introductions.containsValue(Optional.of(statement)) && castsDoubt(statement.judged()));
        return outline.groups().stream()
                .map(group -> {
                    Optional<Statement> introduction = Objects.requireNonNull(introductions.get(group.places()));
                    Detail status = group.status();
                    String words = status == null
                            ? introduction.map(Statement::words).orElse(outline.title())
                            : (status.label().isEmpty() ? "" : status.label() + ": ") + status.value();
                    StudentGroup open = new StudentGroup(
                            Ids.of(String.valueOf(parts.indexOf(group.places())), words)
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

    /** The nearest statement above a part that is neither an arrangement nor an instruction; else an instruction whose words are not plain. Without either, the title introduces it. */
    private Optional<Statement> introduction(int place) {
        List<Statement> statements = outline.statements();
        if (!statements.get(place).words().isEmpty()) {
            return Optional.of(statements.get(place));
        }
        Optional<Statement> unreadInstruction = Optional.empty();
        for (int at = place - 1; at >= 0; at--) {
            Statement statement = statements.get(at);
            String words = statement.judged();
            String normal = Wording.normal(words);
            if (statement.names()) {
                return Optional.of(statements.get(place - 1));
            }
            boolean aside = !Wording.points(words)
                    && !words.endsWith(":")
                    && (Wording.instructs(words) || Wording.has(OF_OTHERS, normal) || agreeable(words));
            boolean saysSomething = !reader.plain(words)
                    || PhraseTable.in(normal).stream().anyMatch(found -> found.row() != PhraseTable.CALLED)
                    || reader.news(words).isPresent();
            if (saysSomething && !Wording.labelled(words)) {
                if (!aside) {
                    return Optional.of(statement);
                }
                unreadInstruction = unreadInstruction.or(() -> Optional.of(statement)
                        .filter(any -> !reader.plain(words) && !Wording.has(OF_OTHERS, normal) && !agreeable(words)));
            }
        }
        return unreadInstruction;
    }

    /** Whether it only rejoices, or gives the hour of a round. Such a sentence stands above good news as well as any. */
    private static boolean agreeable(String words) {
        String normal = Wording.normal(words);
        return Wording.asserts(words)
                && PhraseTable.in(normal).isEmpty()
                && !warns(normal)
                && Wording.has(AGREEABLE, normal);
    }

    /** Whether a statement that introduces no group may change what the list means. A rule for everyone does not. */
    private boolean castsDoubt(String words) {
        String normal = Wording.normal(words);
        boolean general = !Wording.points(words)
                && (Wording.has(OF_OTHERS, normal) || Wording.conditional(words) || Wording.instructs(words));

        List<String> all = WordMatcher.of(words);
        boolean foreign = all.size() > 2
                && words.matches(".*(?<![\\p{L}@./])[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}]+ .*")
                && all.stream().filter(Vocabulary::looksOrdinary).count() * 5 < all.size() * 2L;
        boolean unreadRemark = Wording.has(OF_THE_LIST, normal)
                && !Wording.has(OF_OTHERS, normal)
                && !Wording.labelled(words)
                && !reader.plain(words);
        return words.matches("[*#†][^*]+")
                || unreadRemark
                || (!general && !Wording.labelled(words) && (warns(normal) || foreign))
                || speaksAgainstList(words);
    }

    private Optional<StudentOutcome> ofPart(
            NoticeOutline.Group group, Optional<Statement> introduction, boolean inDoubt) {
        Optional<PhraseTable> stated = introduction.isPresent() ? ofIntroduction(introduction.get()) : titleNews();
        return stated.flatMap(news -> news.bad()
                ? Optional.of(news == PhraseTable.WAITLISTED ? StudentOutcome.WAITLISTED : StudentOutcome.OUT)
                        .filter(bad -> group.unexplained().isEmpty() || introduction.isPresent())
                : goodNews(news, introduction.map(Statement::judged).orElse(""))
                        .filter(good -> !inDoubt && group.unexplained().isEmpty()));
    }

    private Optional<PhraseTable> ofIntroduction(Statement introduction) {
        return outline.groups().size() > 1
                ? ofStatus(introduction.judged())
                : reader.news(introduction.judged()).or(() -> badNewsOfTitle(introduction));
    }

    /** A title's bad news holds for a notice's only group if its introduction, in whatever words, is of the same kind: a denial for those who are out, a condition for a waiting list. */
    private Optional<PhraseTable> badNewsOfTitle(Statement introduction) {
        String words = Wording.normal(introduction.judged());
        List<PhraseTable> phrases = PhraseTable.in(words).stream()
                .map(PhraseTable.Found::row)
                .filter(row -> row != PhraseTable.CALLED)
                .toList();
        boolean conditional = Wording.conditional(introduction.judged());
        boolean turns = words.matches(".*\\b(?:except|no longer|not (?:rejected|waitlisted)|now|earlier)\\b.*")
                || Wording.has(OF_OTHERS, words);
        return titleNews()
                .filter(news -> news.bad() && !turns && phrases.stream().allMatch(news::equals))
                .filter(news -> news == PhraseTable.WAITLISTED
                        ? conditional || !phrases.isEmpty()
                        : !conditional
                                && !(phrases.isEmpty()
                                        && Wording.asserts(introduction.judged())
                                        && !words.contains("regret")));
    }

    /** Bad news in any status column counts. Good news needs it in all of them, and no bad news above the list. */
    private Optional<StudentOutcome> ofRows(NoticeOutline.Group group, Optional<Statement> introduction) {
        List<Optional<PhraseTable>> cells =
                group.statuses().stream().map(this::ofCell).toList();
        Optional<PhraseTable> bad = cells.stream()
                .flatMap(Optional::stream)
                .filter(PhraseTable::bad)
                .min(Comparator.naturalOrder());
        if (Wording.has(OTHER_MATTER, title)) {
            return Optional.empty();
        }
        if (bad.isPresent()) {
            return Optional.of(bad.get() == PhraseTable.WAITLISTED ? StudentOutcome.WAITLISTED : StudentOutcome.OUT);
        }
        boolean takenBack =
                outline.statements().stream().map(Statement::judged).anyMatch(PlainNewsReader::speaksAgainstList);
        boolean introducedAsBad = introduction
                .flatMap(words -> reader.news(words.judged()))
                .filter(PhraseTable::bad)
                .isPresent();
        return takenBack || introducedAsBad || cells.stream().anyMatch(Optional::isEmpty)
                ? Optional.empty()
                : cells.get(cells.size() - 1).flatMap(news -> goodNews(news, ""));
    }

    /** A heading with two sides, such as "Pass/Fail", has no news of its own, and so gives none to a "Yes". */
    private Optional<PhraseTable> ofCell(Detail cell) {
        String heading = Wording.normal(cell.label());
        Optional<PhraseTable> asked = reader.news(cell.label().replace("?", "")).filter(news -> !news.bad());
        if (cell.value().matches("(?i)y|yes|n|no")) {
            return asked.map(news -> cell.value().matches("(?i)y.*") ? news : PhraseTable.OUT);
        }
        boolean ofResults = (heading.isEmpty()
                        || Wording.has(ListColumns.OF_RESULTS, heading)
                        || Wording.has(ANY_ROUND, heading)
                        || !PhraseTable.in(heading).isEmpty())
                && !Wording.has(OTHER_MATTER, heading)
                && !heading.matches(".*\\b(?:earlier|previous|old)\\b.*");
        return Optional.of(cell.value()).filter(value -> ofResults).flatMap(this::ofStatus);
    }

    /** Some words have news only as the whole of a cell, or of a heading among others. */
    private Optional<PhraseTable> ofStatus(String words) {
        return switch (Wording.normal(words)) {
            case "regret", "regretted", "अचयनित", "चयनित नहीं", "चयन नहीं हुआ" -> Optional.of(PhraseTable.OUT);
            case "waiting", "wl", "on hold", "प्रतीक्षारत", "प्रतीक्षा सूची" -> Optional.of(PhraseTable.WAITLISTED);
            case "चयनित" -> Optional.of(PhraseTable.CHOSEN);
            default -> reader.news(words);
        };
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
        boolean titleOfBadNews =
                ofTitle.stream().anyMatch(PhraseTable::bad) && ofTitle.stream().allMatch(PhraseTable::bad);
        if (titleOfBadNews
                || Wording.has(Wording.WARNING, title)
                || Wording.has(OTHER_MATTER, title)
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
