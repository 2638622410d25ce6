package org.crier.formatter.corrections;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Facts;

/** Writes a new deadline into a notice's own words, so that its text does not go on giving the old one. */
public record DeadlineRewriter(Times times) {
    private static final Pattern OF_A_DEADLINE =
            Pattern.compile("(?i)\\b(?:deadline|last|by|before|till|until|up ?to|clos\\w+|due|latest)\\b");

    /** @param now has the deadline that is to stand in place of the reading's */
    public NoticeReading rewrite(NoticeReading reading, Facts now) {
        Facts was = reading.facts();
        if (now.deadline() == null
                || (now.deadline().equals(was.deadline()) && now.deadlineIsDay() == was.deadlineIsDay())) {
            return reading;
        }
        NoticeOrigin origin = reading.origin();
        UnaryOperator<List<NoticeLine>> rewritten = lines -> IntStream.range(0, lines.size())
                .mapToObj(at -> at < FreeTextReader.MOST_LINES ? rewrite(lines.get(at), reading, now) : lines.get(at))
                .toList();
        return reading.withText(
                origin.worded(
                        rewrite(NoticeLine.of(origin.title()), reading, now).text(),
                        rewritten.apply(origin.templateText())),
                rewritten.apply(reading.body()));
    }

    private NoticeLine rewrite(NoticeLine line, NoticeReading reading, Facts now) {
        Instant deadline = Objects.requireNonNull(now.deadline());
        Instant old = reading.facts().deadline();
        String text = line.text();
        if (old == null || text.length() > FreeTextReader.LONGEST_LINE) {
            String asWritten = reading.facts().deadlineWords();
            return asWritten == null
                    ? line
                    : line.replace(literal(asWritten), times.deadline(deadline, now.deadlineIsDay()));
        }
        ZonedDateTime was = old.atZone(times.zone());

        NoticeLine result = line;
        int sinceLastDate = 0;
        for (DateMention mention :
                new DateMentionFinder(reading.origin().written().atZone(times.zone())).in(text)) {
            boolean statesIt = OF_A_DEADLINE
                    .matcher(text)
                    .region(sinceLastDate, mention.start())
                    .find();
            sinceLastDate = mention.day() == null ? sinceLastDate : mention.end();
            String replacement = null;
            if (mention.instant().equals(Optional.of(old))) {
                replacement = times.deadline(deadline, now.deadlineIsDay());
            } else if (statesIt && mention.time() == null && was.toLocalDate().equals(mention.day())) {
                replacement = times.deadline(
                        deadline, now.deadlineIsDay() || !reading.facts().deadlineIsDay());
            } else if (mention.day() == null
                    && was.toLocalTime().equals(mention.time())
                    && (statesIt || text.matches("(?i)\\W*time\\b.{0,20}"))) {
                replacement = times.time(deadline);
            }
            result = replacement == null
                    ? result
                    : result.replace(literal(text.substring(mention.start(), mention.end())), replacement);
        }
        return result;
    }

    private static Pattern literal(String words) {
        return Pattern.compile(
                "(?<!\\w)" + Pattern.quote(words.replaceFirst("(?<!\\.[mM])\\.$", "")) + "(?!\\w|[:.]\\d)");
    }
}
