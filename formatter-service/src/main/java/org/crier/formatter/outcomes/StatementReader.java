package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.jspecify.annotations.Nullable;

/** Reads the news of one sentence, title or cell. It has any only if all its other words are plain or names. */
final class StatementReader {
    private static final int LONGEST = 700;

    /** Where the news ends, and an instruction, a reason or a proviso begins. */
    private static final Pattern TAIL = Pattern.compile(
            "(?i)(?:,|\\band\\b|\\bso\\b|\\bwhich\\b| [-–] )(?: (?:they|you|it|hence))? (?:must|should|shall|will|needs? to|please|kindly|(?:are|is) (?:\\w+ )?(?:requested|required|advised|directed|to))\\b.*"
                    + "|(?<=waitlist|waitlisted|waiting list)  \\(.*|,? \\(?(?:due to|owing to|because|on account of|subject to)\\b.*");

    /** An opening such as "With great joy," or "On the basis of the test held today", which comes before the students. */
    private static final Pattern LEAD_IN = Pattern.compile(
            "(?i)^(?:with|on the basis of|based on|after|further to|as per|consequent|in continuation|subsequent to)\\b[^§]{3,120}?(?:,| (?=the following))");

    private static final Pattern UNREAD =
            Pattern.compile("(?i)https?://\\S+|\\S+@\\S+|\\bm/s\\b|\\bprovisional(?:ly)? (?=select|offer)");
    private static final Pattern ROUND_AHEAD = Pattern.compile(
            "^(?:(?! (?:after|in|post|based|following|through) ).)*? (?:for|to) (?:(?!after|based)\\S+ ){0,5}?"
                    + Wording.ROUND + " (?!" + Wording.JOB + ")");
    private static final Pattern OTHER_PURPOSE = Pattern.compile(
            "^ (?:for|to|as) (?!.*\\b(?:" + Wording.ROUND + "|" + Wording.JOB + "|company|drive|process)\\b)");
    private static final Pattern NOT_THE_NEWS = Wording.words(
            "(?:\\d+|one|two|three|four|five) (?:of|from|among) (?:the )?(?:following|below|these|them)|already|offer (?:letters?|details|acceptance)"
                    + "|(?:for|to|of|from|before|with) (?:the )?(?:selected|placed|shortlist)");
    private static final Pattern GOOD_NEWS_AS_A_VERB = Wording.words(
            "(?:are|is|has|have|been) (?:\\w+ly )?(?:shortlisted|selected|placed|offered|qualified|(?:extended|bagged|received|secured|released)(?= (?:\\w+ ){0,2}(?:offers?|ppos?) )|cleared(?= (?:the )?(?:\\w+ ){0,2}"
                    + Wording.ROUND + "))");
    private static final Pattern TURN = Wording.words(
            "but|however|(?:al)?though|earlier|previously|until|yet|instead|in place of|else|other|another|elsewhere|absent|only|who|last year"
                    + "|had|hold|pending|and (?:then|later|now|are|is|was|were|has|have)");

    private static final List<String> WORDS_OF_BAD_NEWS = WordMatcher.of(
            "regret unfortunately sadly sorry could did didn couldn t not able stand stands kept short wait");
    private static final List<String> WORDS_OF_GOOD_NEWS =
            WordMatcher.of("bagged secured extended released rolled out made make short wait");

    private final Pattern names;

    /** @param known the company and the role, whose words may be any */
    StatementReader(Stream<@Nullable String> known) {
        this.names = Pattern.compile(Stream.concat(
                        Stream.of("company"),
                        known.filter(Objects::nonNull)
                                .flatMap(name -> WordMatcher.of(name).stream())
                                .filter(word -> !Vocabulary.ordinary(word)))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?iu)\\b(?:", ")\\b")));
    }

    /** Whether it is only about a place, a time, a branch or a role, as a heading "Lab 2" is. */
    static boolean arranges(String words) {
        return PhraseTable.in(Wording.normal(words)).isEmpty()
                && (Wording.labelled(words)
                        || (Wording.asserts(words)
                                && (ListColumns.namesParticular(words)
                                        || WordMatcher.of(words).size() == 1)
                                && PlainWording.covers(words, List.of())));
    }

    boolean plain(String words) {
        return Wording.asserts(words)
                && PlainWording.covers(masked(words), List.of("must", "should", "shall", "will", "short"));
    }

    Optional<PhraseTable> news(String statement) {
        return news(statement, false);
    }

    /** @param announced the title has good news, so that a sentence which says so again may have some unknown words */
    Optional<PhraseTable> news(String statement, boolean announced) {
        String whole = TAIL.matcher(masked(statement)).replaceFirst("");
        String words = LEAD_IN.matcher(whole)
                .replaceFirst(opening -> Wording.asserts(opening.group())
                                && !Wording.has(Wording.WARNING, Wording.normal(opening.group()))
                                && !Wording.points(opening.group())
                                && !opening.group().matches("(?i).*except.*")
                        ? ""
                        : "$0");
        String normal = Wording.normal(words);
        List<PhraseTable.Found> found = PhraseTable.in(normal).stream()
                .filter(each -> each.row() != PhraseTable.CALLED
                        || ROUND_AHEAD.matcher(each.after()).find())
                .toList();
        if (found.isEmpty() || statement.length() > LONGEST || Wording.conditional(words)) {
            return Optional.empty();
        }
        PhraseTable.Found first = found.get(0);
        boolean bad = first.row().bad();
        String besideThePhrase = (" " + normal + " ").replace(" " + first.phrase() + " ", " ");
        boolean confirmsTitle = announced
                && !bad
                && Wording.has(GOOD_NEWS_AS_A_VERB, normal)
                && !Wording.has(TURN, normal)
                && Wording.mostlyKnown(words);
        boolean understood = Wording.asserts(besideThePhrase)
                && (confirmsTitle
                        || PlainWording.covers(
                                words,
                                Stream.concat(
                                                found.stream().flatMap(each -> WordMatcher.of(each.phrase()).stream()),
                                                (bad ? WORDS_OF_BAD_NEWS : WORDS_OF_GOOD_NEWS).stream())
                                        .toList()));
        if (!understood) {
            return Optional.empty();
        }
        if (bad) {
            boolean alone =
                    first.row() == PhraseTable.TAKEN_BACK || found.stream().allMatch(each -> each.row() == first.row());
            return Optional.of(first.row()).filter(row -> alone);
        }
        if (Wording.has(NOT_THE_NEWS, normal)
                || Wording.has(Wording.WARNING, normal)
                || (first.row() != PhraseTable.OFFERED
                        && OTHER_PURPOSE.matcher(first.after()).find())) {
            return Optional.empty();
        }
        boolean roundAhead = found.stream()
                .anyMatch(each -> ROUND_AHEAD.matcher(each.after()).find());
        boolean offerBesideRound = roundAhead
                && first.row() == PhraseTable.OFFERED
                && !ROUND_AHEAD.matcher(first.after()).find();
        return Optional.of(roundAhead ? PhraseTable.GOES_ON : first.row()).filter(news -> !offerBesideRound);
    }

    private String masked(String words) {
        return names.matcher(UNREAD.matcher(words).replaceAll("")).replaceAll("COMPANY");
    }
}
