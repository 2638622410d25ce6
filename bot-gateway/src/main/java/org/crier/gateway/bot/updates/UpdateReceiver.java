package org.crier.gateway.bot.updates;

import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.MenuPublisher;
import org.crier.gateway.bot.Routes;
import org.crier.kit.Outages;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.runtime.settings.Env;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Update;
import org.crier.telegram.api.WebhookInfo;
import org.jboss.logging.Logger;

/** Connects the bot to Telegram: sets the menus, and keeps the webhook set or polls. */
@Singleton
class UpdateReceiver {
    private static final Logger LOG = Logger.getLogger(UpdateReceiver.class);
    private static final Duration LONG_POLL = Duration.ofSeconds(25);
    private static final Duration TENDING = Duration.ofMillis(250);

    private static final Duration RENEWING = Duration.ofSeconds(3);
    private static final Duration BETWEEN_WEBHOOK_CHECKS = Duration.ofSeconds(15);

    private final BotApi api;
    private final BotMode mode;
    private final UpdateWorker worker;
    private final WebhookRoute webhook;
    private final MenuPublisher menus;
    private final OpenProblems problems;
    private final Clock clock;
    private final ExecutorService threads = Executors.newFixedThreadPool(2);
    private boolean connected;
    private long offset;
    private int failures;
    private int conflicts;
    private Instant nextWebhookCheck = Instant.EPOCH;
    private boolean webhookFailing;

    UpdateReceiver(
            BotApi api,
            Env env,
            UpdateWorker worker,
            WebhookRoute webhook,
            MenuPublisher menus,
            OpenProblems problems,
            Clock clock) {
        this.api = api;
        this.mode = BotMode.from(env);
        this.worker = worker;
        this.webhook = webhook;
        this.menus = menus;
        this.problems = problems;
        this.clock = clock;
    }

    void onStart(@Observes StartupEvent start, Routes routes, @All List<BotFeature> features) {
        features.forEach(feature -> feature.register(routes));
        threads.execute(() -> repeat(this::tend));
        threads.execute(() -> repeat(this::receive));
    }

    void onStop(@Observes ShutdownEvent stop) {
        threads.shutdownNow();
        worker.stop();
    }

    /** Only with a webhook do other replicas store updates for this one. */
    private void tend() {
        worker.tend();
        Outages.sleep(mode instanceof BotMode.Polling && worker.leading() ? RENEWING : TENDING);
    }

    private void receive() {
        try {
            if (!connected) {
                connect();
            }
            if (mode instanceof BotMode.Polling && worker.leading()) {
                poll();
            } else {
                if (mode instanceof BotMode.Webhook own
                        && worker.leading()
                        && clock.instant().isAfter(nextWebhookCheck)) {
                    check(own);
                }
                Outages.sleep(TENDING);
            }
            failures = 0;
        } catch (TelegramException e) {
            backOff(e.failure());
        }
    }

    private void connect() {
        await(mode instanceof BotMode.Webhook own ? api.setWebhook(own.url(), webhook.secret()) : api.deleteWebhook());
        problems.clear(ProblemReport.TOKEN);
        menus.publishAll();
        nextWebhookCheck = clock.instant().plus(BETWEEN_WEBHOOK_CHECKS);
        connected = true;
    }

    /** A failed post counts only when two checks in a row find it, since every restart causes some. */
    private void check(BotMode.Webhook own) {
        WebhookInfo info = await(api.webhookInfo());
        nextWebhookCheck = clock.instant().plus(BETWEEN_WEBHOOK_CHECKS);
        Optional<ProblemReport> problem = UpdateProblems.of(own, info, clock.instant());
        if (problem.isEmpty()) {
            problems.clear(UpdateProblems.ID);
        } else if (webhookFailing || !info.url().equals(own.url())) {
            problems.report(problem.get());
            // Setting it again also mends a secret that somebody has replaced.
            await(api.setWebhook(own.url(), webhook.secret()));
        }
        webhookFailing = problem.isPresent();
    }

    private void poll() {
        List<Update> updates = await(api.getUpdates(offset, LONG_POLL));
        updates.forEach(worker::accept);
        // Once confirmed, the offset is dropped: after a silent week Telegram may go on from a lower id.
        offset = updates.isEmpty() ? 0 : updates.get(updates.size() - 1).updateId() + 1;
        conflicts = updates.isEmpty() ? 0 : conflicts;
        if (conflicts == 0) {
            problems.clear(UpdateProblems.ID);
        }
    }

    private void backOff(Failure failure) {
        if (failures++ == 0) {
            LOG.warnf("Telegram's updates cannot be received: %s", failure.description());
        }
        if (failure.kind() == Failure.Kind.BAD_TOKEN) {
            problems.report(ProblemReport.ofToken(failure));
            connected = false;
        } else if (failure.kind() == Failure.Kind.CONFLICT
                && failure.description().toLowerCase(Locale.ROOT).contains("webhook")) {
            problems.report(UpdateProblems.webhookWhilePolling(failure));
            connected = false;
        } else if (failure.kind() == Failure.Kind.CONFLICT && ++conflicts >= 3) {
            problems.report(UpdateProblems.secondPoller(failure));
        } else if (mode instanceof BotMode.Webhook && failure.concern() != Failure.Concern.BOT) {
            problems.report(UpdateProblems.refusedWebhook(failure));
            connected = false;
        }
        Outages.sleep(
                switch (failure.kind()) {
                    case FLOOD -> failure.retryAfter();
                    case BAD_TOKEN, REJECTED -> Duration.ofSeconds(30);
                    default -> Duration.ofMillis(Math.min(250L * failures, 5000));
                });
    }

    private void repeat(Runnable step) {
        while (!threads.isShutdown()) {
            try {
                Outages.waitOut(step);
            } catch (CancellationException stopping) {
                return;
            } catch (RuntimeException fault) {
                LOG.error("Receiving updates failed, and is tried again", fault);
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }

    private static <T> T await(CompletableFuture<T> call) {
        try {
            return call.get();
        } catch (ExecutionException e) {
            throw new TelegramException(TelegramException.failureOf(new CompletionException(e.getCause())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
    }
}
