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
    private static final long LEAST_QUIET_MILLIS = 200;
    private static final long MOST_QUIET_MILLIS = 2000;

    private record Activity(Instant first, Instant last) {
        /** Counting a long broadcast's rows slows its sending, so a short pause in one is not taken for its end. */
        Instant quietAt() {
            long tenth = Duration.between(first, last).toMillis() / 10;
            return last.plusMillis(Math.min(Math.max(tenth, LEAST_QUIET_MILLIS), MOST_QUIET_MILLIS));
        }
    }

    private final Map<String, Activity> active = new ConcurrentHashMap<>();
    private final Clock clock;

    public MessageChanges(Clock clock) {
        this.clock = clock;
    }

    public void note(String messageId) {
        Instant now = clock.instant();
        active.merge(messageId, new Activity(now, now), (before, unused) -> new Activity(before.first(), now));
    }

    public boolean includes(String messageId) {
        return active.containsKey(messageId);
    }

    /** Removes and returns those that have not changed for a moment. */
    public List<String> takeQuiet() {
        Instant now = clock.instant();
        List<String> quiet = new ArrayList<>();
        active.forEach((id, activity) -> {
            if (!activity.quietAt().isAfter(now) && active.remove(id, activity)) {
                quiet.add(id);
            }
        });
        return quiet;
    }
}
