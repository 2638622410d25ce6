package org.crier.gateway.school.messages;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;

/** Reads and writes the time at which a message is to be sent. */
public final class SendTime {
    private static final int MOST_DAYS_AHEAD = 60;
    private static final String HOW =
            "Say when, such as /later 15:30, /later tomorrow 8am, /later mon 7:45 or /later 25 Jan 9:00.";
    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(?:on )?(?:(.*?),? )??(?:at )?(" + TimeOfDay.PATTERN + ")");
    private static final DateTimeFormatter LABEL = DateTimeFormatter.ofPattern("EEE d MMM 'at' HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH_DAY = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMMM][d MMM][MMMM d][MMM d]")
            .toFormatter(Locale.ENGLISH);

    private SendTime() {}

    public static String label(Instant time, ZoneId zone) {
        return LABEL.format(time.atZone(zone));
    }

    /** @throws InvalidInput unless it is one certain time, and still to come */
    public static Instant parse(String typed, ZonedDateTime now) {
        Matcher parts = DAY_AND_TIME.matcher(NameMatcher.tidy(typed).toLowerCase(Locale.ROOT));
        InvalidInput.unless(parts.matches(), HOW);
        String day = Objects.toString(parts.group(1), "");
        LocalTime time = TimeOfDay.parse(parts.group(2));
        LocalDate today = now.toLocalDate();
        LocalDate earliest = time.isAfter(now.toLocalTime()) ? today : today.plusDays(1);
        LocalDate date = switch (day) {
            case "" -> earliest;
            case "today" -> today;
            case "tomorrow" -> today.plusDays(1);
            default ->
                TimeOfDay.weekday(day)
                        .map(weekday -> earliest.with(TemporalAdjusters.nextOrSame(weekday)))
                        .orElseGet(() -> date(day, today));
        };
        ZonedDateTime at = date.atTime(time).atZone(now.getZone());
        InvalidInput.unless(at.isAfter(now), "That time has passed.");
        InvalidInput.unless(
                !at.isAfter(now.plusDays(MOST_DAYS_AHEAD)), "A message can wait " + MOST_DAYS_AHEAD + " days at most.");
        return at.toInstant();
    }

    /** Not 3/4, which is a different day in different countries. */
    private static LocalDate date(String typed, LocalDate today) {
        try {
            if (typed.contains("-")) {
                return LocalDate.parse(typed);
            }
            MonthDay day = MonthDay.parse(typed.replaceAll("(?<=\\d)(st|nd|rd|th)", ""), MONTH_DAY);
            LocalDate date = day.atYear(today.getYear());
            return date.isBefore(today) ? day.atYear(today.getYear() + 1) : date;
        } catch (DateTimeException unreadable) {
            throw new InvalidInput(HOW);
        }
    }
}
