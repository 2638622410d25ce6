package org.crier.ingest.polling;

import java.time.Instant;

/** Somewhere that notices come from. Each bean of this type is polled, and listed by its {@code @Priority}, if it has one. */
public interface Source {
    String name();

    boolean configured();

    /** When to poll again after a poll that began at {@code last}. */
    Instant nextRun(Instant last, boolean failed);

    /** Publishes what is new. It may throw, or note a problem in the tally and go on with the rest. */
    void poll(PollTally tally);
}
