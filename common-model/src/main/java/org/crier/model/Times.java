package org.crier.model;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Times as people read them in a message. */
public record Times(ZoneId zone) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("h:mm a", Locale.ENGLISH);

    /** {@code Thu 21 Aug, 2:00 PM} */
    public String dayAndTime(Instant instant) {
        return day(instant) + ", " + time(instant);
    }

    /** A deadline that names no hour is shown without one. */
    public String deadline(Instant deadline, boolean isDay) {
        return isDay ? day(deadline) : dayAndTime(deadline);
    }

    public String day(Instant instant) {
        return DAY.format(instant.atZone(zone));
    }

    public String day(LocalDate date) {
        return DAY.format(date);
    }

    public String time(Instant instant) {
        return TIME.format(instant.atZone(zone));
    }
}
