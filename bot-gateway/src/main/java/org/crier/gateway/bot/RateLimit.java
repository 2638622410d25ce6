package org.crier.gateway.bot;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** So many calls for each caller in the minute that begins with their first, counted by this replica. */
public final class RateLimit {
    /** @param secondsLeft until the allowance is whole again */
    public record Verdict(boolean allowed, int limit, long remaining, long secondsLeft) {}

    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MOST_CALLERS = 10_000;

    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(MOST_CALLERS)
            .expireAfterAccess(WINDOW)
            .executor(Runnable::run)
            .build();
    private final int perMinute;
    private final TimeMeter time;

    public RateLimit(int perMinute, Clock clock) {
        this.perMinute = perMinute;
        this.time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
    }

    /** Counts a call of a person or a chat, and says whether it is allowed. */
    boolean take(long sender) {
        return count(Long.toString(sender)).allowed();
    }

    public Verdict count(String caller) {
        ConsumptionProbe probe = buckets.get(
                        caller,
                        unknown -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(perMinute).refillIntervally(perMinute, WINDOW))
                                .withCustomTimePrecision(time)
                                .build())
                .tryConsumeAndReturnRemaining(1);
        long seconds = (long) Math.ceil(probe.getNanosToWaitForReset() / 1e9);
        return new Verdict(probe.isConsumed(), perMinute, probe.getRemainingTokens(), seconds);
    }
}
