package org.crier.gateway.bot;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.crier.kit.Delays;
import org.crier.kit.pacing.SendingRate;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;

/** Makes the calls of the bot's answers: each chat's in order, each in its turn, and again after a passing refusal. */
@Singleton
class ReplyCaller {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** With the longest pause, more than an hour of trying. */
    private static final int MOST_ATTEMPTS = 150;

    private record Flood(long chatId, Instant until) {}

    private final SendingRate rate;
    private final TelegramSettings settings;
    private final Counter floods;
    private final Clock clock;
    private final ChatQueues chats = new ChatQueues();
    private final AtomicReference<Flood> lastFlood = new AtomicReference<>(new Flood(0, Instant.EPOCH));

    ReplyCaller(SendingRate rate, TelegramSettings settings, MeterRegistry metrics, Clock clock) {
        this.rate = rate;
        this.settings = settings;
        this.floods = metrics.counter("crier.telegram.floods", "sender", "gateway");
        this.clock = clock;
    }

    /** @param burst Telegram lets a short burst through, so somebody who taps through a menu need not wait the whole interval */
    CompletableFuture<Long> queue(long chatId, boolean burst, Supplier<CompletableFuture<Long>> work) {
        Duration interval = settings.intervalFor(chatId);
        return chats.add(chatId, burst ? interval.multipliedBy(2).dividedBy(3) : interval, work);
    }

    CompletableFuture<Boolean> pauseBetweenParts(long chatId) {
        return Delays.after(settings.intervalFor(chatId));
    }

    /**
     * @param urgent it goes before the calls that give way, and before a broadcast
     * @param payable false for a call that has no paid flag
     */
    CompletableFuture<Long> call(long chatId, boolean urgent, boolean payable, Supplier<CompletableFuture<Long>> call) {
        return attempt(chatId, urgent, payable, call, 1);
    }

    private CompletableFuture<Long> attempt(
            long chatId, boolean urgent, boolean payable, Supplier<CompletableFuture<Long>> call, int attempt) {
        return rate.turn(chatId, urgent, payable)
                .thenCompose(turn -> call.get())
                .exceptionallyCompose(thrown -> {
                    Failure failure = TelegramException.failureOf(thrown);
                    boolean passing = thrown.getCause() instanceof TelegramException
                            && (rate.fallsBack(failure) || failure.concern() == Failure.Concern.BOT);
                    if (!passing || attempt == MOST_ATTEMPTS) {
                        return CompletableFuture.failedFuture(thrown);
                    }
                    Duration backoff =
                            Duration.ofMillis(Math.min(250L << Math.min(attempt, 10), LONGEST_PAUSE.toMillis()));
                    return Delays.after(
                                    failure.kind() == Failure.Kind.FLOOD
                                            ? flooded(chatId, failure.retryAfter())
                                            : backoff)
                            .thenCompose(waited -> attempt(chatId, urgent, payable, call, attempt + 1));
                });
    }

    /** Anybody can bring about their own chat's 429. It counts as the bot's only when two people get one at once. */
    private Duration flooded(long chatId, Duration wait) {
        floods.increment();
        if (chatId > 0) {
            Flood before = Objects.requireNonNull(
                    lastFlood.getAndSet(new Flood(chatId, clock.instant().plusSeconds(1))));
            if (before.chatId() != chatId && before.until().isAfter(clock.instant())) {
                rate.pause(wait);
            }
        }
        return wait;
    }
}
