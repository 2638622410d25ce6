package org.crier.telegram.pacing;

import java.time.Duration;
import java.time.Instant;

/** The bot's one timetable of sends, from which every sender books its turns. */
public interface SlotBook {
    /** A sender that is late by no more than this keeps its place, so that jitter does not lower the rate. */
    Duration GRACE = Duration.ofMillis(100);

    /** Books the next free stretch of this length, and returns when it begins. */
    Instant book(Duration length);

    /** Nothing is booked before this time. */
    void closeUntil(Instant time);
}
