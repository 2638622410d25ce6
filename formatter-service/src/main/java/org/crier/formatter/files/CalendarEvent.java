package org.crier.formatter.files;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One event of a calendar invitation.
 *
 * @param start null where the event is cancelled, or its time zone is unknown
 * @param wholeDay it names no hour
 */
record CalendarEvent(
        String summary,
        @Nullable Instant start,
        @Nullable Instant end,
        boolean wholeDay,
        String place,
        String description) {}
