package org.crier.formatter.llm;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A document of {@code GeminiUsage}, under the model's name, so that quotas hold across restarts.
 *
 * @param calls those of the last 24 hours; a sliding day is within the quota whenever the provider resets it
 */
@MongoEntity(collection = "GeminiUsage")
record ModelUsage(String id, List<Instant> calls, Instant pausedUntil) {
    private static final Duration DAY = Duration.ofDays(1);

    /** Slightly long, because a call is counted before it reaches the provider. */
    private static final Duration MINUTE = Duration.ofSeconds(61);

    private static final Pattern RETRY_DELAY = Pattern.compile("\"retryDelay\"\\s*:\\s*\"(\\d{1,5})");

    boolean allows(ModelSettings settings, Instant now) {
        return !now.isBefore(pausedUntil)
                && since(now.minus(MINUTE)).count() < settings.perMinute()
                && since(now.minus(DAY)).count() < settings.perDay();
    }

    ModelUsage calling(Instant now) {
        return new ModelUsage(
                id, Stream.concat(since(now.minus(DAY)), Stream.of(now)).toList(), pausedUntil);
    }

    /** @param refusal the body of a 429. One about a daily quota sometimes has a misleading delay of seconds */
    ModelUsage refused(String refusal, Instant now) {
        Matcher delay = RETRY_DELAY.matcher(refusal);
        long asked = delay.find() ? Long.parseLong(delay.group(1)) + 1 : MINUTE.toSeconds();
        boolean lasting = Stream.of("PerDay", "limit: 0", "insufficient_quota").anyMatch(refusal::contains);
        return new ModelUsage(
                id,
                calls,
                now.plusSeconds(lasting ? Math.max(asked, Duration.ofHours(1).toSeconds()) : asked));
    }

    private Stream<Instant> since(Instant start) {
        return calls.stream().filter(start::isBefore);
    }
}
