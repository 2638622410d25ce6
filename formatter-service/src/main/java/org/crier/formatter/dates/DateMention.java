package org.crier.formatter.dates;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A day, a time of day or both, as found between {@code start} and {@code end} of a text.
 *
 * @param until the second time of a range such as 5 to 6 PM
 */
public record DateMention(
        @Nullable LocalDate day,
        @Nullable LocalTime time,
        @Nullable LocalTime until,
        ZoneId zone,
        int start,
        int end) {
    public static final LocalTime END_OF_DAY = LocalTime.of(23, 59);

    public Optional<Instant> instant() {
        return at(time);
    }

    public Optional<Instant> ending() {
        return at(until).filter(ending -> instant().filter(ending::isAfter).isPresent());
    }

    /** A deadline without a time lasts the whole day. */
    public Optional<Instant> asDeadline() {
        return at(time == null ? END_OF_DAY : time);
    }

    /** Fills in what this lacks from the other. */
    public DateMention with(DateMention other) {
        DateMention timed = time == null ? other : this;
        return new DateMention(
                day == null ? other.day : day,
                timed.time,
                timed.until,
                timed.zone,
                Math.min(start, other.start),
                Math.max(end, other.end));
    }

    private Optional<Instant> at(@Nullable LocalTime clock) {
        return day == null || clock == null
                ? Optional.empty()
                : Optional.of(day.atTime(clock).atZone(zone).toInstant());
    }
}
