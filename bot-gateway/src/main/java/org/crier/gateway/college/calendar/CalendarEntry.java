package org.crier.gateway.college.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a calendar, in plain text.
 *
 * @param id stays the same when the time or place changes, so that a calendar app moves the entry
 */
public record CalendarEntry(
        String id,
        String title,
        When when,
        @Nullable String location,
        @Nullable String description) {
    public sealed interface When {}

    /** @param end null for one of unknown length */
    public record At(Instant start, @Nullable Instant end) implements When {}

    /** A moment by which something is due. */
    public record Due(Instant deadline) implements When {}

    /** For one whose time of day is not known. */
    public record AllDay(LocalDate day) implements When {}

    /** A deadline that names no hour gets none here. */
    public static When due(Instant deadline, boolean isDay, ZoneId zone) {
        return isDay ? new AllDay(LocalDate.ofInstant(deadline, zone)) : new Due(deadline);
    }
}
