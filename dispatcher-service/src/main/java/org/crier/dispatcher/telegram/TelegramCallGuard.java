package org.crier.dispatcher.telegram;

import io.smallrye.faulttolerance.api.AsynchronousNonBlocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.eclipse.microprofile.faulttolerance.CircuitBreaker;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;

/** Retries, times out and breaks the circuit on Telegram's passing faults. A refusal is an answer, not a fault. */
@ApplicationScoped
public class TelegramCallGuard {
    /** What Telegram said: the ids of the messages made, or why not. */
    sealed interface Answer {
        record Taken(List<Long> messageIds) implements Answer {}

        record Refused(Failure failure) implements Answer {}

        record NotAsked() implements Answer {}
    }

    /** Each attempt waits for a turn of its own, so retries stay within the rate too. */
    @Retry(
            maxRetries = 2,
            delay = 300,
            jitter = 100,
            maxDuration = 0,
            retryOn = {TelegramException.class, TimeoutException.class})
    @ExponentialBackoff
    @AsynchronousNonBlocking
    CompletionStage<Answer> retrying(Supplier<CompletionStage<Answer>> attempt) {
        return attempt.get();
    }

    /** Opens only when nearly everything fails: a few failing recipients are not an outage. */
    @Timeout(value = 14, unit = ChronoUnit.SECONDS)
    @CircuitBreaker(requestVolumeThreshold = 30, failureRatio = 0.95, delay = 2, delayUnit = ChronoUnit.SECONDS)
    @AsynchronousNonBlocking
    CompletionStage<Answer> once(Supplier<CompletableFuture<List<Long>>> call) {
        CompletableFuture<Answer> answer = new CompletableFuture<>();
        var unused = call.get().whenComplete((ids, thrown) -> {
            Failure failure = thrown == null ? null : TelegramException.failureOf(thrown);
            if (failure != null && failure.kind() == Failure.Kind.UNAVAILABLE) {
                answer.completeExceptionally(new TelegramException(failure));
            } else {
                answer.complete(failure == null ? new Answer.Taken(ids) : new Answer.Refused(failure));
            }
        });
        return answer;
    }
}
