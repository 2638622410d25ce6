package org.crier.dispatcher.telegram;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.kit.Delays;
import org.crier.kit.topics.Publisher;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.pacing.Pacer;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.faulttolerance.exceptions.CircuitBreakerOpenException;
import org.jboss.logging.Logger;

/** Makes a call in its turn, and waits out what concerns the whole bot: flood control, an outage, a bad token. */
@Singleton
public class PacedTelegramCaller {
    private static final Logger LOG = Logger.getLogger(PacedTelegramCaller.class);
    private static final Duration DURING_OUTAGE = Duration.ofSeconds(1);
    private static final Duration AFTER_BAD_TOKEN = Duration.ofSeconds(15);

    private final TelegramCallGuard guard;
    private final Pacer pacer;
    private final Publisher publisher;
    private final Counter floods;
    private final Clock clock;
    private final AtomicBoolean tokenRefused = new AtomicBoolean();

    public PacedTelegramCaller(
            TelegramCallGuard guard, Pacer pacer, Publisher publisher, MeterRegistry metrics, Clock clock) {
        this.guard = guard;
        this.pacer = pacer;
        this.publisher = publisher;
        this.floods = metrics.counter("crier.telegram.floods");
        this.clock = clock;
    }

    CompletableFuture<Answer> call(SendTask task, Supplier<CompletableFuture<List<Long>>> call) {
        Supplier<CompletionStage<Answer>> attempt = () -> pacer.turn(task.urgent())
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
                        return Delays.after(DURING_OUTAGE).thenCompose(waited -> call(task, call));
                    }
                    Answer got = thrown == null ? answer : new Answer.Refused(TelegramException.failureOf(thrown));
                    return pausesAll(task, got) ? call(task, call) : CompletableFuture.completedFuture(got);
                })
                .thenCompose(next -> next)
                .toCompletableFuture();
    }

    /**
     * A 429 does not say whose limit was met. The first one of a delivery is taken as the bot's; a further one, or a
     * group's, as that chat's own, so that it waits alone.
     */
    private boolean pausesAll(SendTask task, Answer answer) {
        Failure failure = answer instanceof Answer.Refused refused ? refused.failure() : null;
        if (failure != null && failure.kind() == Failure.Kind.BAD_TOKEN) {
            pacer.pause(AFTER_BAD_TOKEN);
            reportBadToken();
            return true;
        }
        if (failure == null || failure.kind() != Failure.Kind.FLOOD) {
            return false;
        }
        floods.increment();
        boolean all = task.address() > 0
                && task.calls().get() == 1
                && task.row().attempts() <= task.row().partsSent();
        if (all) {
            pacer.pause(failure.retryAfter());
        }
        return all;
    }

    /** The alert reaches admins by Web Push at once, and by Telegram when the token is mended. */
    @SuppressWarnings("FutureReturnValueIgnored") // The log already has it.
    private void reportBadToken() {
        if (tokenRefused.compareAndSet(false, true)) {
            LOG.error("Telegram rejects the bot token. Messages are kept until TELEGRAM_BOT_TOKEN is corrected.");
            CompletableFuture.runAsync(() -> publisher.alert(
                    "token/" + LocalDate.now(clock),
                    "⚠️ " + Html.bold("Telegram rejected the bot token")
                            + "\nMessages are kept until it is accepted again."));
        }
    }
}
