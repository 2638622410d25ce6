package org.crier.ingest.webportal;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.crier.model.InvalidInput;

/** So many tries for each person in ten minutes, on this replica: Crier must not serve to guess passwords or flood the portal. */
final class AttemptLimiter {
    private static final Duration WINDOW = Duration.ofMinutes(10);

    private final Map<Long, Integer> counts = new HashMap<>();
    private final int most;
    private final Clock clock;
    private Instant windowEnd = Instant.MIN;

    AttemptLimiter(int most, Clock clock) {
        this.most = most;
        this.clock = clock;
    }

    synchronized void take(long chatId) {
        if (!clock.instant().isBefore(windowEnd)) {
            counts.clear();
            windowEnd = clock.instant().plus(WINDOW);
        }
        InvalidInput.unless(
                counts.merge(chatId, 1, Integer::sum) <= most,
                "That was more than " + most + " tries. Wait ten minutes, then try again.");
    }
}
