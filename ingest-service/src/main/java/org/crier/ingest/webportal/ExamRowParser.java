package org.crier.ingest.webportal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.ingest.webportal.client.WebportalClient;
import org.crier.ingest.webportal.client.WebportalResponses.Event;
import org.crier.ingest.webportal.client.WebportalResponses.ExamRow;
import org.crier.model.ingest.WebportalApi.Exam;
import org.jspecify.annotations.Nullable;

/** Reads the portal's loosely written dates and times. What cannot be read is left out, never guessed. */
final class ExamRowParser {
    private static final Pattern DATE = Pattern.compile("(?<!\\d)(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{4})");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\d.])([01]?\\d|2[0-3])(?:[:.]([0-5]\\d)(?::\\d\\d)?|(?=\\s*[ap]\\.?m))\\s*(?:([ap])\\.?m)?");

    private ExamRowParser() {}

    static Exam exam(String id, Event event, ExamRow row) {
        LocalDate date = date(Objects.toString(row.date(), ""));
        List<LocalTime> until = times(row.until());
        // A lone time in "up to" is the end, unless "from" gives the start.
        List<LocalTime> span = until.size() > 1
                ? until
                : Stream.concat(times(row.from()).stream().limit(1), until.stream())
                        .toList();
        boolean timed = until.size() > 1 || !times(row.from()).isEmpty();
        return new Exam(
                id,
                given(event.name()).or(() -> given(event.code())).orElse("Exam"),
                given(row.subject()).orElse("Unnamed subject"),
                date,
                timed ? at(date, span.get(0)) : null,
                timed && span.size() > 1 ? at(date, span.get(1)) : null,
                given(row.room()).orElse(null),
                given(row.seat()).orElse(null));
    }

    private static @Nullable LocalDate date(String text) {
        Matcher date = DATE.matcher(text);
        try {
            return date.find()
                    ? LocalDate.of(
                            Integer.parseInt(date.group(3)),
                            Integer.parseInt(date.group(2)),
                            Integer.parseInt(date.group(1)))
                    : null;
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    private static List<LocalTime> times(@Nullable String text) {
        return TIME.matcher(DATE.matcher(Objects.toString(text, "")).replaceAll(" "))
                .results()
                .map(ExamRowParser::time)
                .toList();
    }

    private static LocalTime time(java.util.regex.MatchResult time) {
        int hour = Integer.parseInt(time.group(1));
        // Without am or pm, 2:30 is in the afternoon: nobody sits an exam at night.
        boolean afternoon =
                time.group(3) == null ? (hour < 7 || hour >= 12) : time.group(3).equalsIgnoreCase("p");
        return LocalTime.of(
                hour % 12 + (afternoon ? 12 : 0), time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }

    private static @Nullable Instant at(@Nullable LocalDate date, LocalTime time) {
        return date == null
                ? null
                : date.atTime(time).atZone(WebportalClient.ZONE).toInstant();
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).map(String::strip).filter(value -> !value.matches("-*|(?i)n/?a"));
    }
}
