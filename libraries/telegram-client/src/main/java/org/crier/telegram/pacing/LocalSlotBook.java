package org.crier.telegram.pacing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** A timetable for one process alone. */
public final class LocalSlotBook implements SlotBook {
    private final Clock clock;
    private Instant free = Instant.EPOCH;

    public LocalSlotBook(Clock clock) {
        this.clock = clock;
    }

    @Override
    public synchronized Instant book(Duration length) {
        Instant now = clock.instant();
        Instant start = free.isBefore(now.minus(GRACE)) ? now : free;
        free = start.plus(length);
        return start;
    }

    @Override
    public synchronized void closeUntil(Instant time) {
        free = time.isAfter(free) ? time : free;
    }
}
