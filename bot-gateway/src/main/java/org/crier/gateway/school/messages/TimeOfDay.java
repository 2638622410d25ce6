package org.crier.gateway.school.messages;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;

/** Reads typed times and weekdays, in lower case. */
public final class TimeOfDay {
    /** Has no groups of its own. */
    public static final String PATTERN = "\\d{1,2}(?:[:.]\\d{2})?(?: ?[ap]m)?";

    private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?:[:.](\\d{2}))?(?: ?([ap])m)?");

    private TimeOfDay() {}

    /** Without am or pm it is on the 24-hour clock. */
    public static LocalTime parse(String typed) {
        Matcher time = TIME.matcher(typed);
        String refusal = "“" + typed + "” is no time of day. Write it like 15:30 or 3:30pm.";
        InvalidInput.unless(time.matches(), refusal);
        int hour = Integer.parseInt(time.group(1));
        int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        String half = time.group(3);
        InvalidInput.unless(minute < 60 && (half == null ? hour < 24 : hour >= 1 && hour <= 12), refusal);
        return LocalTime.of(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0), minute);
    }

    /** From its name, or three or more letters of it. */
    public static Optional<DayOfWeek> weekday(String typed) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> typed.length() >= 3
                        && day.name().toLowerCase(Locale.ROOT).startsWith(typed))
                .findFirst();
    }
}
