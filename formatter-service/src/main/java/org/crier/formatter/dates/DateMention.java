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
        int end,
        Basis basis) {

    /** How the day is written. */
    public enum Basis {
        DATE,
        /** "Today" or "tomorrow". */
        RELATIVE,
        WEEKDAY,
        /** A weekday that may be this week's or the next's. */
        EITHER_WEEK,
        /** A weekday that is not its date's, a date that does not exist, or a time in an unknown zone. */
        CONTRADICTORY
    }

    public DateMention(
            @Nullable LocalDate day,
            @Nullable LocalTime time,
            @Nullable LocalTime until,
            ZoneId zone,
            int start,
            int end) {
        this(day, time, until, zone, start, end, Basis.DATE);
    }

    public static final LocalTime END_OF_DAY = LocalTime.of(23, 59);

    /** A doubtful mention gives no instant, and is shown as written. */
    public boolean doubtful() {
        return basis == Basis.EITHER_WEEK || basis == Basis.CONTRADICTORY;
    }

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
                Math.max(end, other.end),
                (day == null && !doubtful()) || other.basis == Basis.CONTRADICTORY ? other.basis : basis);
    }

    /** One day that is written in two ways, as in "Friday, 22 August". The more exact one stands, if they agree. */
    DateMention restatedBy(DateMention other) {
        DateMention exact = basis.compareTo(other.basis) <= 0 ? this : other;
        DateMention loose = exact.equals(this) ? other : this;
        boolean agree = loose.basis != Basis.CONTRADICTORY
                && exact.day != null
                && loose.day != null
                && (loose.basis == Basis.RELATIVE
                        ? exact.day.equals(loose.day)
                        : exact.day.getDayOfWeek() == loose.day.getDayOfWeek());
        DateMention both = exact.with(loose);
        return new DateMention(
                both.day,
                both.time,
                both.until,
                both.zone,
                both.start,
                both.end,
                agree ? exact.basis : Basis.CONTRADICTORY);
    }

    private Optional<Instant> at(@Nullable LocalTime clock) {
        return day == null || clock == null || doubtful()
                ? Optional.empty()
                : Optional.of(day.atTime(clock).atZone(zone).toInstant());
    }
}
