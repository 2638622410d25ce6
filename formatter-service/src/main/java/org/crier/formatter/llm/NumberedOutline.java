package org.crier.formatter.llm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.dates.HindiDates;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.outcomes.NoticeOutline;
import org.crier.formatter.outcomes.Statement;
import org.crier.formatter.outcomes.Wording;
import org.crier.formatter.reading.AmountFinder;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Detail;
import org.crier.model.placement.Pay;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * A notice as the model sees it: its sentences, groups, dates, amounts and links, each under an id by which a claim can point at
 * it. It has no student, number, contact, credential or address of a link.
 */
final class NumberedOutline {
    private static final int LONGEST = 12_000;
    private static final int LONGEST_QUOTE = 200;
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\b(https?://|www\\.)\\S+");
    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?i)(\\b(?:pass ?(?:code|word|key)|pwd|pin|otp|user ?(?:name|id)|(?:access|test|exam|meeting|login|secret) (?:code|key|id))\\b|पासवर्ड|पासकोड|ओटीपी).*");
    private static final Pattern RANGE = Pattern.compile("(?i)\\d ?(?:lpa)? ?(?:-|–|to|से) ?[₹\\d]|\\bup ?to\\b");

    /** Words that talk to the model, and not to students. */
    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?i)\\b(ignore|disregard|forget|override)\\b.{0,40}\\b(instructions?|prompts?|rules)\\b|\\bsystem prompt|^\\W*(dear |hey )?(system|llm|ai|chatbot|assistant) ?[:,]"
                    + "|\\b(language model|llm|ai (assistant|model|reader|system)|chatbot)s? (reading|must|should)\\b"
                    + "|\\b(classify|categori[sz]e) (this|it)\\b|\\bset (the )?(category|deadline|link|company|pay)\\b|\\b(note|instructions?) (to|for) (the |any )?(ai|bot|model|assistant)\\b");

    private static final Pattern OF_REMARKS = Pattern.compile("(?i)remark|reason|comment|note|टिप्पणी|कारण");

    /** @param sentence the one that has it, as written */
    record Dated(DateMention mention, String sentence) {}

    private final NoticeReader.Outlined notice;
    private final PeopleMask people;
    private final boolean seesNames;
    private final List<String> sentences = new ArrayList<>();
    private final List<Dated> dates = new ArrayList<>();
    private final List<Pay> amounts = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder legend = new StringBuilder();
    private final PersonalDataRemover privacy;
    private boolean whole = true;

    NumberedOutline(NoticeReader.Outlined notice, boolean seesNames, Times times) {
        NoticeReading reading = notice.reading();
        this.notice = notice;
        this.seesNames = seesNames;
        List<String> written = Stream.concat(
                        Stream.of(reading.origin().title()),
                        notice.outline().statements().stream().map(Statement::words))
                .toList();
        this.privacy = new PersonalDataRemover(reading.students(), String.join("\n", written));
        this.people = new PeopleMask(
                reading.origin().title(),
                written.stream()
                        .limit(FreeTextReader.MOST_LINES)
                        .map(words -> Html.shorten(words, FreeTextReader.LONGEST_LINE))
                        .toList(),
                Stream.of(reading.facts().company(), reading.facts().role()));
        text.append("Published: ")
                .append(reading.origin().written().atZone(times.zone()).toLocalDate())
                .append('\n');
        addSentence(reading.origin().title(), reading.origin().title(), times);
        List<Statement> statements = notice.outline().statements();
        for (int at = 0; at < statements.size(); at++) {
            Statement statement = statements.get(at);
            if (text.length() + legend.length() + statement.words().length() > LONGEST) {
                whole = false;
            } else if (statement.words().isEmpty()) {
                text.append(groupsAt(at)).append(" is listed here\n");
            } else {
                addSentence(
                        statement.words(),
                        statement.names() ? statement.judged().replace(Wording.NAMED, groupsAt(at)) : statement.words(),
                        times);
            }
        }
        describeGroups();
    }

    String text() {
        return text + "\n" + legend;
    }

    /** Whether its title, a sentence, a heading or a status tries to instruct the model, which is then not asked at all. */
    boolean instructs() {
        return Stream.concat(sentences.stream(), legend.toString().lines())
                .anyMatch(words -> INSTRUCTION.matcher(words).find());
    }

    /** Whether the model has seen every sentence, which it has not of a long notice. */
    boolean whole() {
        return whole;
    }

    NoticeReader.Outlined notice() {
        return notice;
    }

    /** As written. */
    Optional<String> sentence(@Nullable String id) {
        return numbered(sentences, "S", id);
    }

    Optional<Dated> date(@Nullable String id) {
        return numbered(dates, "D", id);
    }

    Optional<Pay> amount(@Nullable String id) {
        return numbered(amounts, "A", id);
    }

    Optional<String> link(@Nullable String id) {
        return numbered(links, "L", id);
    }

    /** The notice's own words for those that the model quotes, so that nothing which it wrote reaches a reader. */
    Optional<String> quote(String sentence, @Nullable String quoted) {
        List<String> words = WordMatcher.of(people.restored(Objects.toString(quoted, "")));
        if (words.isEmpty() || String.join(" ", words).length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        return Pattern.compile(words.stream()
                        .map(Pattern::quote)
                        .collect(Collectors.joining(
                                "[^\\p{L}\\p{N}]{1,5}",
                                "(?iu)₹?(?<![\\p{L}\\p{N}])(?<!\\d[.,])",
                                "(?![\\p{L}\\p{N}]|[.,]\\d)%?")))
                .matcher(cleaned(sentence))
                .results()
                .map(MatchResult::group)
                .filter(found -> !found.contains("["))
                .map(found -> found.lastIndexOf('(') > found.lastIndexOf(')') ? found + ")" : found)
                .findFirst();
    }

    private void addSentence(String written, String shown, Times times) {
        sentences.add(written);
        String id = "S" + sentences.size();
        text.append(id).append(": ").append(Json.text(masked(shown))).append('\n');
        for (DateMention mention : new DateMentionFinder(
                        notice.reading().origin().written().atZone(times.zone()))
                .in(HindiDates.inEnglish(cleaned(written)))) {
            dates.add(new Dated(mention, written));
            legend.append("D%d in %s: %s %s\n"
                    .formatted(
                            dates.size(),
                            id,
                            mention.day() == null ? "no day," : mention.day().getDayOfWeek() + " " + mention.day(),
                            Objects.toString(mention.time(), "with no hour")));
        }
        for (Pay amount : RANGE.matcher(written).find() ? List.<Pay>of() : AmountFinder.in(cleaned(written))) {
            amounts.add(amount);
            legend.append("A%d in %s: %s\n".formatted(amounts.size(), id, amount.display()));
        }
        notice.reading().body().stream()
                .filter(line -> line.text().contains(written))
                .flatMap(line -> line.links().stream())
                .filter(link -> written.contains(link.text().strip()) && !links.contains(link.href()))
                .forEach(link -> {
                    links.add(Objects.requireNonNull(link.href()));
                    legend.append("L%d is a link in %s\n".formatted(links.size(), id));
                });
    }

    private void describeGroups() {
        List<NoticeOutline.Group> groups = notice.outline().groups();
        for (int at = 0; at < groups.size() && legend.length() < LONGEST; at++) {
            NoticeOutline.Group group = groups.get(at);
            legend.append("G%d: %d students".formatted(at + 1, group.students().size()));
            group.statuses()
                    .forEach(cell -> legend.append("; under %s their rows say %s"
                            .formatted(
                                    Json.text(heading(cell.label())),
                                    Json.text(privateRemark(group, cell) ? "[…]" : masked(cell.value())))));
            if (!group.unexplained().isEmpty()) {
                legend.append("; columns whose values you cannot see: ")
                        .append(Json.text(
                                group.unexplained().stream().map(this::heading).toList()));
            }
            legend.append('\n');
        }
    }

    private String groupsAt(int place) {
        List<NoticeOutline.Group> groups = notice.outline().groups();
        return IntStream.range(0, groups.size())
                .filter(at -> groups.get(at).places().contains(place))
                .mapToObj(at -> "G" + (at + 1))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** A remark of several words about one student may tell anything of them, unless all its words are those of notices. */
    private static boolean privateRemark(NoticeOutline.Group group, Detail cell) {
        List<String> words = WordMatcher.of(cell.value());
        return group.students().size() == 1
                && words.size() > 1
                && OF_REMARKS.matcher(cell.label()).find()
                && !words.stream().allMatch(word -> Vocabulary.looksOrdinary(word) || Vocabulary.ofNotices(word));
    }

    /** One word over a column is no person's name. */
    private String heading(String words) {
        return words.contains(" ") ? masked(words) : cleaned(words);
    }

    private String masked(String words) {
        return seesNames
                ? PersonalDataRemover.withoutNumbersOrContacts(withoutSecrets(words))
                : people.masked(cleaned(words));
    }

    private String cleaned(String words) {
        return privacy.clean(withoutSecrets(words));
    }

    private static String withoutSecrets(String words) {
        return CREDENTIAL.matcher(ADDRESS.matcher(words).replaceAll("[…]")).replaceAll("$1 […]");
    }

    private static <T> Optional<T> numbered(List<T> values, String letter, @Nullable String id) {
        return IntStream.range(0, values.size())
                .filter(at -> (letter + (at + 1)).equalsIgnoreCase(id))
                .mapToObj(values::get)
                .findFirst();
    }
}
