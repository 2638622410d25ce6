package org.crier.gateway.school.conversations;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.messages.TimeOfDay;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;

/**
 * When a member of staff wants to hear parents' messages arrive. At other times they arrive without a sound.
 *
 * @param id their chat
 * @param from minutes after midnight, as is {@code until}
 */
@MongoEntity(collection = "StaffHours")
record StaffHours(long id, List<DayOfWeek> days, int from, int until) {
    static final String HOW =
            "Send for example /hours mon-fri 8:00-16:30, or /hours 8am-5pm for every day. /hours off ends it.";

    private static final String TO = " ?(?:-|–|to) ?";
    private static final Pattern TIMES =
            Pattern.compile("(" + TimeOfDay.PATTERN + ")" + TO + "(" + TimeOfDay.PATTERN + ")");

    static StaffHours parse(long chatId, String typed) {
        String text = NameMatcher.tidy(typed).toLowerCase(Locale.ROOT);
        Matcher times = TIMES.matcher(text);
        InvalidInput.unless(times.find(), HOW);
        int from = TimeOfDay.parse(times.group(1)).get(ChronoField.MINUTE_OF_DAY);
        int until = TimeOfDay.parse(times.group(2)).get(ChronoField.MINUTE_OF_DAY);
        InvalidInput.unless(from < until, "The hours must end after they begin. Write the afternoon as 16:00 or 4pm.");
        String days = (text.substring(0, times.start()) + " " + text.substring(times.end())).strip();
        return new StaffHours(
                chatId, days(days.isEmpty() ? "mon-sun" : days.replace("weekdays", "mon-fri")), from, until);
    }

    boolean includes(ZonedDateTime time) {
        int minute = time.get(ChronoField.MINUTE_OF_DAY);
        return days.contains(time.getDayOfWeek()) && minute >= from && minute < until;
    }

    /** {@code 08:00–16:30, Mon, Tue} */
    String label() {
        return LocalTime.MIN.plusMinutes(from) + "–" + LocalTime.MIN.plusMinutes(until) + ", "
                + (days.size() == DayOfWeek.values().length
                        ? "every day"
                        : days.stream()
                                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                                .collect(Collectors.joining(" ")));
    }

    private static List<DayOfWeek> days(String typed) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        Pattern.compile("[, ]+")
                .splitAsStream(typed.replaceAll(" ?[-–] ?| to ", "-"))
                .forEach(span -> {
                    List<DayOfWeek> ends = Pattern.compile("-")
                            .splitAsStream(span)
                            .map(day -> TimeOfDay.weekday(day).orElseThrow(() -> new InvalidInput(HOW)))
                            .toList();
                    InvalidInput.unless(!ends.isEmpty(), HOW);
                    DayOfWeek last = ends.get(ends.size() - 1);
                    Stream.iterate(ends.get(0), day -> day != last, day -> day.plus(1))
                            .forEach(days::add);
                    days.add(last);
                });
        InvalidInput.unless(!days.isEmpty(), HOW);
        return List.copyOf(days);
    }
}
