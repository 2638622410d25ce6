package org.crier.formatter.gemini;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code GeminiUsage}, under the model's name, so that quotas hold across restarts.
 *
 * @param calls those of the last 24 hours; a sliding day is within the quota whenever Google resets it
 * @param failures in a row
 * @param troubleSince when the admins were told of the current spell of failures
 */
@MongoEntity(collection = "GeminiUsage")
record GeminiUsage(
        String id,
        List<Instant> calls,
        Instant pausedUntil,
        int failures,
        @Nullable Instant troubleSince) {

    private static final Duration DAY = Duration.ofDays(1);

    /** Slightly long, because a call is counted before it reaches Google. */
    private static final Duration MINUTE = Duration.ofSeconds(61);

    private static final int FAILURES_BEFORE_A_PAUSE = 5;

    static GeminiUsage none(String model) {
        return new GeminiUsage(model, List.of(), Instant.EPOCH, 0, null);
    }

    boolean allows(GeminiSettings settings, Instant now) {
        return !now.isBefore(pausedUntil)
                && since(now.minus(MINUTE)).count() < settings.perMinute()
                && since(now.minus(DAY)).count() < settings.perDay();
    }

    GeminiUsage calling(Instant now) {
        return new GeminiUsage(
                id, Stream.concat(since(now.minus(DAY)), Stream.of(now)).toList(), pausedUntil, failures, troubleSince);
    }

    /** Failures count as one episode for at least a day, so that a model that fails now and then is one alert, not many. */
    GeminiUsage answered(Instant now) {
        return new GeminiUsage(
                id,
                calls,
                pausedUntil,
                0,
                troubleSince != null && troubleSince.plus(DAY).isAfter(now) ? troubleSince : null);
    }

    GeminiUsage failed(Duration pause, Instant now) {
        return new GeminiUsage(
                id,
                calls,
                now.plus(pause.isZero() && failures + 1 >= FAILURES_BEFORE_A_PAUSE ? MINUTE : pause),
                failures + 1,
                troubleSince);
    }

    GeminiUsage troubled(Instant now) {
        return new GeminiUsage(id, calls, pausedUntil, failures, now);
    }

    private Stream<Instant> since(Instant start) {
        return calls.stream().filter(start::isBefore);
    }
}
