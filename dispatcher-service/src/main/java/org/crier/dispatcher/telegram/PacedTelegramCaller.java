package org.crier.dispatcher.telegram;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.kit.Delays;
import org.crier.kit.pacing.SendingRate;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.eclipse.microprofile.faulttolerance.exceptions.CircuitBreakerOpenException;

/** Makes a call in its turn, and waits out what concerns the whole bot: flood control, an outage, a bad token, too few Stars. */
@Singleton
public class PacedTelegramCaller {
    private static final Duration DURING_OUTAGE = Duration.ofSeconds(1);
    private static final Duration AFTER_BAD_TOKEN = Duration.ofSeconds(15);

    private final TelegramCallGuard guard;
    private final SendingRate rate;
    private final RefusalHandler refusals;
    private final OpenProblems problems;
    private final Counter floods;

    public PacedTelegramCaller(
            TelegramCallGuard guard,
            SendingRate rate,
            RefusalHandler refusals,
            OpenProblems problems,
            MeterRegistry metrics) {
        this.guard = guard;
        this.rate = rate;
        this.refusals = refusals;
        this.problems = problems;
        this.floods = metrics.counter("crier.telegram.floods", "sender", "dispatcher");
    }

    CompletableFuture<Answer> call(SendTask task, Supplier<CompletableFuture<List<Long>>> call) {
        return call(task, true, call);
    }

    /** @param payable false for a call that has no paid flag */
    CompletableFuture<Answer> call(SendTask task, boolean payable, Supplier<CompletableFuture<List<Long>>> call) {
        Supplier<CompletionStage<Answer>> attempt = () -> rate.turn(task.address(), task.urgent(), payable)
                .thenCompose(turn -> task.wanted().getAsBoolean()
                        ? guard.once(() -> {
                            task.calls().incrementAndGet();
                            return call.get();
                        })
                        : CompletableFuture.completedFuture(new Answer.NotAsked()));
        return guard.retrying(attempt)
                .handle((answer, thrown) -> {
                    if (thrown instanceof CircuitBreakerOpenException
                            || (thrown != null && thrown.getCause() instanceof CircuitBreakerOpenException)) {
                        return Delays.after(DURING_OUTAGE).thenCompose(waited -> call(task, payable, call));
                    }
                    Answer got = thrown == null ? answer : new Answer.Refused(TelegramException.failureOf(thrown));
                    if (got instanceof Answer.Taken) {
                        rate.taken();
                        refusals.taken(task);
                    }
                    return got instanceof Answer.Refused refused && callsAgain(task, refused.failure())
                            ? call(task, payable, call)
                            : CompletableFuture.completedFuture(got);
                })
                .thenCompose(next -> next)
                .toCompletableFuture();
    }

    /**
     * A 429 does not say whose limit was met. The first one of a delivery is taken as the bot's; a further one, or a
     * group's, as that chat's own, so that it waits alone.
     */
    private boolean callsAgain(SendTask task, Failure failure) {
        if (failure.kind() == Failure.Kind.BAD_TOKEN) {
            rate.pause(AFTER_BAD_TOKEN);
            problems.report(ProblemReport.ofToken(failure));
            return true;
        }
        if (failure.kind() != Failure.Kind.FLOOD) {
            return rate.fallsBack(failure);
        }
        floods.increment();
        boolean all = task.address() > 0
                && task.calls().get() == 1
                && task.row().attempts() <= task.row().partsSent();
        if (all) {
            rate.pause(failure.retryAfter());
        }
        return all;
    }
}
