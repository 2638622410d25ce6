package org.crier.formatter.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds weekdays, and which day each means. */
final class WeekdayFinder {
    private static final String SHORT = "(?:mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)";
    /** A short name such as "sat" is a weekday only beside a date, a time or a preposition. */
    private static final Pattern WEEKDAY = Pattern.compile(
            "(?i)\\b(?:(this|coming|next|last|every|next week(?:['’]s)?,?(?: on)?) )?((?:mon|tues|wednes|thurs|fri|satur|sun)day|"
                    + SHORT + "(?=\\.?[, (-]+[\\d#]|\\))|(?<=\\b(?:by|on|till|until|before|this|next) )" + SHORT
                    + ")\\b(?!['’]s)(,? (?:of )?(?:next|the following) week)?");

    private WeekdayFinder() {}

    static List<DateMention> in(CharSequence text, ZonedDateTime written) {
        return WEEKDAY.matcher(text)
                .results()
                .map(match -> mention(match, written))
                .toList();
    }

    private static DateMention mention(MatchResult match, ZonedDateTime written) {
        String name = match.group(2).substring(0, 3).toUpperCase(Locale.ROOT);
        DayOfWeek weekday = Stream.of(DayOfWeek.values())
                .filter(each -> each.name().startsWith(name))
                .findFirst()
                .orElseThrow();
        String which = Objects.toString(match.group(1), "").toLowerCase(Locale.ROOT);
        LocalDate today = written.toLocalDate();
        LocalDate day = today.with(TemporalAdjusters.nextOrSame(weekday));
        boolean thisWeek = weekday.compareTo(today.getDayOfWeek()) > 0;
        boolean unsure = false;
        if (match.group(3) != null || which.startsWith("next week")) {
            day = today.with(TemporalAdjusters.next(DayOfWeek.MONDAY)).with(TemporalAdjusters.nextOrSame(weekday));
        } else if (which.equals("last")) {
            day = today.with(TemporalAdjusters.previous(weekday));
        } else if (which.equals("next") || which.equals("coming")) {
            day = today.with(TemporalAdjusters.next(weekday));
            unsure = thisWeek && which.equals("next");
        } else {
            unsure = which.equals("every") || (day.equals(today) && which.isEmpty());
        }
        return new DateMention(
                day,
                null,
                null,
                written.getZone(),
                match.start(),
                match.end(),
                unsure ? DateMention.Basis.EITHER_WEEK : DateMention.Basis.WEEKDAY);
    }
}
