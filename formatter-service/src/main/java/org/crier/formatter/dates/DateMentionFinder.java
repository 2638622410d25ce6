package org.crier.formatter.dates;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds days and times in text, and joins those that stand together: "5 PM, 7th June" is one moment. */
public record DateMentionFinder(ZonedDateTime written) {
    public static final ZoneId INDIA = ZoneId.of("Asia/Kolkata");

    private static final String HALF = " ?([ap])\\.? ?m\\b\\.?";
    private static final String HOUR = "(\\d{1,2})(?:[:.](\\d\\d))?(?::\\d\\d)?";
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\w/])(?<!\\d[.:])(?:(?:" + HOUR + "(?:" + HALF + ")?(?: IST)? ?(?:-|–|to) ?)?" + HOUR + HALF
                    + "|([01]?\\d|2[0-3]):([0-5]\\d)(?::\\d\\d)?(?!\\d)(?: ?(?:hrs|hours))?(?: ?(?:-|–|to) ?([01]?\\d|2[0-3]):([0-5]\\d))?"
                    + "|(?:12(?:[:.]00)? ?)?(noon|mid-?day|midnight|eod|end of (?:the )?day)\\b"
                    + "|([01]?\\d|2[0-4])\\.?([0-5]\\d) ?(?:hrs?|hours|(?=IST))\\b)(?: ?\\(?(IST|UTC|GMT|(?-i:[PECM][SD]T|[PE]T|CES?T|BST|SGT|JST))\\b\\)?)?");
    /** Stands between two ways of writing one day. */
    private static final Pattern RESTATING =
            Pattern.compile("(?i)(?:[\\s,.()/–—-]|\\b(?:the|i\\.e|that is|dated|on|of)\\b){0,12}");

    private static final Pattern JOINING = Pattern.compile(
            "(?i)(?:[\\s,@()|·–—-]|\\b(?:at|on|of|by|from|till|until|before|upto|sharp|i\\.e\\.?|the|reporting|time ?:?|up to|latest|itself)(?!\\w))*");
    private static final int LONGEST_JOIN = 30;

    public List<DateMention> in(String text) {
        List<DateMention> days = DayFinder.in(text, written);
        // The days are blanked, so that "15 - 4 PM" in "July 15 - 4 PM" is no range.
        StringBuilder rest = new StringBuilder(text);
        days.forEach(day -> rest.replace(day.start(), day.end(), "#".repeat(day.end() - day.start())));
        List<DateMention> parts = new ArrayList<>(days);
        parts.addAll(WeekdayFinder.in(rest, written));
        TIME.matcher(rest).results().forEach(match -> time(match).ifPresent(parts::add));
        parts.sort(Comparator.comparingInt(DateMention::start));

        List<DateMention> moments = new ArrayList<>();
        for (DateMention part : parts) {
            DateMention last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
            String between = last == null ? "" : text.substring(Math.min(last.end(), part.start()), part.start());
            if (last != null
                    && restates(last, part)
                    && RESTATING.matcher(between).matches()) {
                moments.set(moments.size() - 1, last.restatedBy(part));
            } else if (last != null && completes(last, part) && adjacent(between)) {
                moments.set(moments.size() - 1, last.with(part));
            } else {
                moments.add(part);
            }
        }
        return moments;
    }

    /** The text with its days and times blanked. */
    public String without(String text) {
        StringBuilder rest = new StringBuilder(text);
        in(text).forEach(found -> rest.replace(found.start(), found.end(), "#".repeat(found.end() - found.start())));
        return rest.toString();
    }

    private static boolean restates(DateMention first, DateMention next) {
        return first.day() != null
                && next.day() != null
                && first.basis() != next.basis()
                && (first.basis() == DateMention.Basis.DATE
                        || next.basis() == DateMention.Basis.DATE
                        || first.basis() == DateMention.Basis.RELATIVE
                        || next.basis() == DateMention.Basis.RELATIVE);
    }

    private static boolean completes(DateMention first, DateMention next) {
        LocalDate day = next.day();
        return day == null
                ? first.time() == null
                : first.day() == null || (day.equals(first.day()) && first.time() == null);
    }

    private static boolean adjacent(String between) {
        return between.length() <= LONGEST_JOIN && JOINING.matcher(between).matches();
    }

    private Optional<DateMention> time(MatchResult match) {
        LocalTime time;
        LocalTime until = null;
        int start = match.start();
        if (match.group(4) != null) {
            time = clock(match.group(4), match.group(5), match.group(6));
            // In "Stage 2 - 4 PM" the first number is no hour.
            boolean range = match.group(1) != null
                    && (match.group(2) != null
                            || match.group(3) != null
                            || !match.group().matches("\\d+ [-–] .*"));
            LocalTime from = range
                    ? clock(match.group(1), match.group(2), Objects.requireNonNullElse(match.group(3), match.group(6)))
                    : null;
            if (from != null && time != null) {
                until = time;
                time = match.group(3) == null && from.isAfter(until) ? from.minusHours(12) : from;
            } else {
                start = match.start(4);
            }
        } else if (match.group(7) != null) {
            time = LocalTime.of(Integer.parseInt(match.group(7)), Integer.parseInt(match.group(8)));
            until = match.group(9) == null
                    ? null
                    : LocalTime.of(Integer.parseInt(match.group(9)), Integer.parseInt(match.group(10)));
            // "3:30" may be morning or afternoon, and a wrong time is worse than none.
            time = match.group(7).matches("[1-7]") ? null : time;
        } else if (match.group(12) != null) {
            int hour = Integer.parseInt(match.group(12));
            time = hour == 24 ? DateMention.END_OF_DAY : LocalTime.of(hour, Integer.parseInt(match.group(13)));
            // "2.30 hours" is as likely a duration.
            time = match.group(12).matches("[1-7]") ? null : time;
        } else {
            time = match.group(11).matches("(?i)noon|mid-?day") ? LocalTime.NOON : DateMention.END_OF_DAY;
        }
        String named = Objects.toString(match.group(14), "").toUpperCase(Locale.ROOT);
        ZoneId zone = named.isEmpty() ? written.getZone() : named.equals("IST") ? INDIA : ZoneOffset.UTC;
        DateMention.Basis basis =
                named.matches("|IST|UTC|GMT") ? DateMention.Basis.DATE : DateMention.Basis.CONTRADICTORY;
        return time == null
                ? Optional.empty()
                : Optional.of(new DateMention(null, time, until, zone, start, match.end(), basis));
    }

    private static @Nullable LocalTime clock(String hours, @Nullable String minutes, String half) {
        int hour = Integer.parseInt(hours);
        int minute = minutes == null ? 0 : Integer.parseInt(minutes);
        boolean afternoon = half.equalsIgnoreCase("p");
        return hour > (afternoon ? 23 : 12) || minute > 59
                ? null
                : LocalTime.of(hour % 12 + (afternoon ? 12 : 0), minute);
    }
}
