package org.crier.gateway.http.web.parts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import org.crier.model.Times;

/** Times as the pages say them, in the installation's zone. */
@Singleton
public class DateLabels {
    private final Clock clock;
    private final Times times;

    public DateLabels(Clock clock) {
        this.clock = clock;
        this.times = new Times(clock.getZone());
    }

    /** {@code Thu 21 Aug, 2:00 PM}, with the year if it is not this one. */
    public String exact(Instant time) {
        return day(time) + ", " + times.time(time);
    }

    /** Short, for the corner of an entry. */
    public String ago(Instant time) {
        Duration since = Duration.between(time, clock.instant());
        if (since.abs().toMinutes() < 1) {
            return "just now";
        }
        return since.isNegative() || since.toHours() >= 24 ? day(time) : span(since) + " ago";
    }

    public ZoneId zone() {
        return clock.getZone();
    }

    public String due(Instant deadline, boolean isDay) {
        return isDay ? day(deadline) : exact(deadline);
    }

    /** @param isDay the notice names no hour, so none are counted */
    public Tag deadline(Instant deadline, boolean isDay) {
        Duration left = Duration.between(clock.instant(), deadline);
        if (left.isNegative()) {
            return new Tag("Closed", Tag.Tone.PLAIN);
        }
        String when = isDay && left.toHours() < 48 ? (left.toHours() < 24 ? "today" : "tomorrow") : "in " + span(left);
        return new Tag("Closes " + when, left.toHours() < 24 ? Tag.Tone.BAD : Tag.Tone.PLAIN);
    }

    private String day(Instant time) {
        int year = time.atZone(clock.getZone()).getYear();
        return times.day(time) + (year == Year.now(clock).getValue() ? "" : " " + year);
    }

    /** Rounded down, so that a deadline never seems further off than it is. */
    private static String span(Duration duration) {
        if (duration.toHours() >= 48) {
            return duration.toDays() + " days";
        }
        return duration.toHours() >= 1 ? duration.toHours() + " h" : duration.toMinutes() + " min";
    }
}
