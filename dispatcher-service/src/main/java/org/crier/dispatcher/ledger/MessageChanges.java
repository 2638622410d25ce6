package org.crier.dispatcher.ledger;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The messages whose deliveries this replica has lately recorded, and which may therefore have settled. */
@Singleton
public class MessageChanges {
    /** While outcomes come faster than this, counting them would only slow the sending. */
    private static final Duration QUIET = Duration.ofMillis(200);

    private final Map<String, Instant> lastChange = new ConcurrentHashMap<>();
    private final Clock clock;

    public MessageChanges(Clock clock) {
        this.clock = clock;
    }

    public void note(String messageId) {
        lastChange.put(messageId, clock.instant());
    }

    public boolean includes(String messageId) {
        return lastChange.containsKey(messageId);
    }

    /** Removes and returns those that have not changed for a moment. */
    public List<String> takeQuiet() {
        Instant before = clock.instant().minus(QUIET);
        List<String> quiet = new ArrayList<>();
        lastChange.forEach((id, at) -> {
            if (!at.isAfter(before) && lastChange.remove(id, at)) {
                quiet.add(id);
            }
        });
        return quiet;
    }
}
