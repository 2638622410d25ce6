package org.crier.formatter.dates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds calendar days in English text. Numeric dates are read day first, as in India, unless only month first can be meant. */
final class DayFinder {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String MONTH =
            "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may(?! (?:be|not|have|also)\\b)|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])";
    private static final String DAY = "(\\d{1,2})(?: ?(?:st|nd|rd|th)\\b)?";
    private static final String YEAR =
            "(?:\\.?,? ?-?(20\\d\\d)(?!\\d| ?(?:batch|hrs))|(?:-| ?['’])(\\d\\d)(?![\\d:]|\\.\\d| ?[ap]m))?";
    private static final Pattern ANY = Pattern.compile(
            "(?i)(?<!\\w)(?<!\\d[.:])(?:" + DAY + "(?: of)?[ ,-]{0,2}" + MONTH + YEAR
                    + "|" + MONTH + "[.,]? ?" + DAY + "(?!\\d|[:.]\\d| ?[ap]\\.?m\\b)" + YEAR
                    + "|(\\d{1,2})([/.-])(\\d{1,2})\\10(20\\d\\d|\\d\\d)(?!\\d| ?[ap]m)"
                    + "|(20\\d\\d)-(\\d\\d)-(\\d\\d)(?!\\d)"
                    + "|(today|tonight|(?:day after )?(?:tomorrow|tomm?orr?ow|tmrw))\\b(?!['’]s)"
                    + "|(?<=(?:\\b(?:by|on|till|until|before|to|is)|day,?|[ap]m,?|(?:date|deadline) ?:) )(\\d{1,2})/(\\d{1,2})(?![\\w/.]\\d|\\w)"
                    + "|(?<=(?:\\b(?:by|on|till|until|before|is)|day,?|[ap]m,?|date ?:) (?:the )?)(\\d{1,2})(?:st|nd|rd|th)\\b(?: inst(?:ant)?\\b| of this month)?(?=\\s*(?:$|[.,;()@]|\\d|(?:at|by|before|till|eod|noon)\\b))(?!, \\d+(?:st|nd|rd|th)))");

    /** A day without a year is the next such day, unless it was this recently. */
    private static final int RECENT_DAYS = 90;

    private DayFinder() {}

    static List<DateMention> in(String text, ZonedDateTime written) {
        List<DateMention> days = new ArrayList<>();
        for (MatchResult match : ANY.matcher(text).results().toList()) {
            Optional<LocalDate> day = day(match, written.toLocalDate());
            // A date that does not exist must not leave its time to be taken for today's.
            DateMention.Basis basis = day.isEmpty()
                    ? DateMention.Basis.CONTRADICTORY
                    : match.group(16) == null ? DateMention.Basis.DATE : DateMention.Basis.RELATIVE;
            days.add(new DateMention(
                    day.orElse(written.toLocalDate()),
                    null,
                    null,
                    written.getZone(),
                    match.start(),
                    match.end(),
                    basis));
        }
        return days;
    }

    private static Optional<LocalDate> day(MatchResult match, LocalDate today) {
        if (match.group(1) != null) {
            return named(
                    match.group(1), match.group(2), match.group(3) == null ? match.group(4) : match.group(3), today);
        }
        if (match.group(5) != null) {
            return named(
                    match.group(6), match.group(5), match.group(7) == null ? match.group(8) : match.group(7), today);
        }
        if (match.group(9) != null) {
            return valid(year(match.group(12)), Integer.parseInt(match.group(11)), match.group(9))
                    .or(() -> valid(year(match.group(12)), Integer.parseInt(match.group(9)), match.group(11)));
        }
        if (match.group(13) != null) {
            return valid(year(match.group(13)), Integer.parseInt(match.group(14)), match.group(15));
        }
        if (match.group(17) != null) {
            return next(match.group(17), Integer.parseInt(match.group(18)), today);
        }
        if (match.group(19) != null) {
            return Stream.of(today, today.plusMonths(1))
                    .flatMap(month -> valid(month.getYear(), month.getMonthValue(), match.group(19)).stream())
                    .filter(date -> !date.isBefore(today))
                    .findFirst();
        }
        String word = match.group(16).toLowerCase(Locale.ROOT);
        return Optional.of(today.plusDays(word.startsWith("day") ? 2 : word.matches("today|tonight") ? 0 : 1));
    }

    private static Optional<LocalDate> named(String day, String monthName, @Nullable String year, LocalDate today) {
        int month = MONTHS.indexOf(monthName.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
        return year == null ? next(day, month, today) : valid(year(year), month, day);
    }

    private static Optional<LocalDate> next(String day, int month, LocalDate today) {
        return IntStream.rangeClosed(today.getYear() - 1, today.getYear() + 1)
                .mapToObj(candidate -> valid(candidate, month, day))
                .flatMap(Optional::stream)
                .filter(date -> !date.isBefore(today.minusDays(RECENT_DAYS)))
                .findFirst();
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static Optional<LocalDate> valid(int year, int month, String day) {
        int number = Integer.parseInt(day);
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(number)
                ? Optional.of(LocalDate.of(year, month, number))
                : Optional.empty();
    }
}
