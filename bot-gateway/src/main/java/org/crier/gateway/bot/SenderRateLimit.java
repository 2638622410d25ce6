package org.crier.gateway.bot;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** So many a minute for each person or chat. */
final class SenderRateLimit {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final LoadingCache<Long, Bucket> buckets;

    SenderRateLimit(int perMinute, Clock clock) {
        TimeMeter time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
        this.buckets = Caffeine.newBuilder()
                .expireAfterAccess(MINUTE)
                .maximumSize(10_000)
                .build(person -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(perMinute).refillIntervally(perMinute, MINUTE))
                        .withCustomTimePrecision(time)
                        .build());
    }

    boolean take(long person) {
        return buckets.get(person).tryConsume(1);
    }
}
