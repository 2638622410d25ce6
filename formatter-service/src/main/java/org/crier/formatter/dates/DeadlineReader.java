package org.crier.formatter.dates;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.formatter.markup.Sentences;

/** Reads a notice's deadline. It never adds a day or an hour that the notice does not give. */
public record DeadlineReader(DateMentionFinder moments) {
    private static final Pattern LABEL_ABOVE = Pattern.compile(
            "(?i).{0,40}(?:deadline|last (?:registration |application |submission )?date)[^.\\d]{0,40}|.*\\b(?:by|before|closes?(?: at| on)?):?");
    private static final Pattern HINDI_LABEL =
            Pattern.compile("^[^:।]{0,40}(?:(?:अंतिम|अन्तिम) तिथि|(?:की|ki) (?i:last date))(?= ?[:·–-])");
    private static final Pattern TIME_LABEL = Pattern.compile(
            "(?i)[^\\p{L}\\d]*(?:(?:closing |last |cut-?off )?tim(?:e|ing)\\W*)?(?:(?:by|at|till|until|before|up ?to) )?(?=\\d|noon|midnight|eod)");
    private static final Pattern APPLYING = Pattern.compile(
            "(?i)\\b(?:appl(?:y|ying|ications?)|reg(?:ist\\w+|n)|last date|deadline|cut-?off|your names?)\\b");
    private static final Pattern LAST_MINUTE = Pattern.compile("(?i)(?:11|23)[:.]?59|midnight|2400");
    private static final int LINES_TO_ITS_TIME = 3;
    private static final int LONGEST_TIME_LINE = 40;

    /** @param lines the title, then the body */
    public Optional<StatedDeadline> find(List<String> lines) {
        DeadlineFinder finder = new DeadlineFinder(moments);
        List<DeadlineFinder.Found> stated = IntStream.range(0, lines.size())
                .mapToObj(at -> statement(lines, at))
                .flatMap(line -> Sentences.of(line).stream())
                .flatMap(sentence -> finder.in(sentence).stream())
                .toList();
        List<DeadlineFinder.Found> dated =
                stated.stream().filter(found -> found.moment().day() != null).toList();
        if (dated.isEmpty()) {
            return stated.stream().findFirst().map(time -> onlyTime(time, lines));
        }
        DeadlineFinder.Found chosen = chosen(dated, lines.get(0));
        if (chosen.moment().time() != null || !chosen.certain()) {
            return Optional.of(deadline(chosen, chosen.moment()));
        }
        // Another statement of the same deadline may give its hour.
        return Optional.of(stated.stream()
                .filter(other -> other.moment().day() == null
                        || other.moment().day().equals(chosen.moment().day()))
                .filter(other -> other.moment().time() != null || !other.certain())
                .findFirst()
                .map(other -> deadline(other, other.moment().with(chosen.moment())))
                .orElseGet(() -> deadline(chosen, chosen.moment())));
    }

    /** Whether the words may give an hour in some way that cannot be read, as "in the evening" does. */
    public static boolean hintsAtHour(String words) {
        return DeadlineFinder.VAGUE_HOUR
                .matcher(words.replaceAll("(?i)\\b(?:by|before|till) \\d{1,2}(?= ?[a-z/.-])", ""))
                .find();
    }

    /** A revised one, else the title's, else the earliest for applying, since a reminder must come before them all. */
    private DeadlineFinder.Found chosen(List<DeadlineFinder.Found> dated, String title) {
        Instant written = moments.written().toInstant();
        return dated.stream()
                .filter(DeadlineFinder.Found::revised)
                .findFirst()
                .or(() -> Optional.of(dated.get(0))
                        .filter(first -> title.contains(first.sentence())
                                || first.moment().doubtful()
                                || !first.certain()))
                .or(() -> dated.stream()
                        .filter(found -> APPLYING.matcher(found.sentence()).find()
                                && found.moment()
                                        .asDeadline()
                                        .filter(written::isBefore)
                                        .isPresent())
                        .min(Comparator.comparing(
                                found -> found.moment().asDeadline().orElseThrow())))
                .orElse(dated.get(0));
    }

    /** A line with its label from the line above, and its time from the line below. */
    private String statement(List<String> lines, int at) {
        String line = lines.get(at);
        if (HINDI_LABEL.matcher(line).find()) {
            return HINDI_LABEL.matcher(HindiDates.inEnglish(line)).replaceFirst("Last date");
        }
        if (at > 0
                && LABEL_ABOVE.matcher(lines.get(at - 1)).matches()
                && moments.in(lines.get(at - 1)).isEmpty()
                && !line.matches("[\\p{L} ]{2,30}:.*(?<!^(?i:date):.{0,60})")) {
            line = lines.get(at - 1) + " " + line;
        }
        for (int next = at + 1; next < Math.min(lines.size(), at + 1 + LINES_TO_ITS_TIME); next++) {
            String below = lines.get(next);
            Matcher label = TIME_LABEL.matcher(below);
            List<DateMention> stated = moments.in(below);
            if (below.length() <= LONGEST_TIME_LINE
                    && label.lookingAt()
                    && !below.matches("\\d+[.)] .*")
                    && stated.stream().allMatch(moment -> moment.day() == null)
                    && (!stated.isEmpty()
                            || label.group().matches(".*\\p{L}.*")
                            || below.matches("\\W*\\d{1,2}[:.]\\d\\d\\W*"))) {
                return line.replaceFirst("\\.$", "") + ", " + below.substring(label.end());
            }
            if (!stated.isEmpty() || !below.matches("(?i)\\W*(?:venue|mode|link|place|day)\\b.*")) {
                break;
            }
        }
        return line;
    }

    /** A time alone is today's only in a notice that speaks of no other day, and has nothing beside it that may be one. */
    private StatedDeadline onlyTime(DeadlineFinder.Found time, List<String> lines) {
        LocalDate today = moments.written().toLocalDate();
        DateMention moment = time.moment()
                .with(new DateMention(
                        today,
                        null,
                        null,
                        time.moment().zone(),
                        time.moment().start(),
                        time.moment().end()));
        boolean certain =
                moment.instant().filter(moments.written().toInstant()::isBefore).isPresent()
                        && !moments.without(time.sentence()).matches(".*\\d[/.-]\\d.*")
                        && lines.stream()
                                .flatMap(line -> moments.in(line).stream())
                                .allMatch(other ->
                                        other.day() == null || other.day().equals(today));
        return deadline(time, certain ? moment : time.moment());
    }

    private static StatedDeadline deadline(DeadlineFinder.Found found, DateMention moment) {
        Instant at = found.certain() ? moment.asDeadline().orElse(null) : null;
        boolean isDay = at != null
                && (moment.time() == null
                        || (moment.time().equals(DateMention.END_OF_DAY)
                                && !LAST_MINUTE.matcher(found.sentence()).find()));
        return new StatedDeadline(at, isDay, found.asWritten(), found.sentence());
    }
}
