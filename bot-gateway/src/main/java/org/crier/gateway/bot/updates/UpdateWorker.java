package org.crier.gateway.bot.updates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crier.gateway.bot.ChatQueues;
import org.crier.gateway.bot.ReplySender;
import org.crier.gateway.bot.UpdateAnswers;
import org.crier.gateway.bot.UpdateRouter;
import org.crier.kit.Outages;
import org.crier.runtime.store.Leases;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Text;
import org.crier.telegram.api.Update;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Acts on stored updates. Any replica stores them, but only the one with the lease acts, which keeps each chat's
 * updates in order without a lock for each chat.
 */
@Singleton
class UpdateWorker {
    private static final Logger LOG = Logger.getLogger(UpdateWorker.class);
    private static final String JOB = "telegram-updates";
    private static final Duration LEASE = Duration.ofSeconds(10);
    private static final int THREADS = 12;

    private final UpdateStore inbox;
    private final UpdateRouter router;
    private final ReplySender replies;
    private final BotApi api;
    private final Leases leases;
    private final Clock clock;
    private final ChatQueues chats = new ChatQueues();
    private final Set<Long> underWay = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private volatile Instant leadingUntil = Instant.EPOCH;

    UpdateWorker(UpdateStore inbox, UpdateRouter router, ReplySender replies, BotApi api, Leases leases, Clock clock) {
        this.inbox = inbox;
        this.router = router;
        this.replies = replies;
        this.api = api;
        this.leases = leases;
        this.clock = clock;
    }

    boolean leading() {
        return clock.instant().isBefore(leadingUntil);
    }

    /** Returns once the update is stored. */
    void accept(Update update) {
        inbox.add(update).filter(entry -> leading()).ifPresent(this::begin);
    }

    /** Keeps or takes the lease, and picks up what other replicas stored or a crash left behind. */
    synchronized void tend() {
        Instant now = clock.instant();
        if (now.plus(LEASE.dividedBy(2)).isAfter(leadingUntil) && leases.hold(JOB, LEASE)) {
            // What waits comes before what arrives from here on.
            pickUp();
            leadingUntil = now.plus(LEASE);
        } else if (leading()) {
            pickUp();
        }
    }

    void stop() {
        leadingUntil = Instant.EPOCH;
        threads.shutdown();
        leases.release(JOB);
    }

    private void pickUp() {
        List<UpdateStore.Entry> waiting;
        do {
            waiting = inbox.waiting(Set.copyOf(underWay));
            waiting.forEach(this::begin);
        } while (!waiting.isEmpty());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage logs any failure, and the update stays stored.
    private void begin(UpdateStore.Entry entry) {
        if (!underWay.add(entry.id())) {
            return;
        }
        ChatMessage subject = entry.update().subject();
        UpdateAnswers answers = new UpdateAnswers(replies.inTopic(subject == null ? null : subject.topic()));
        chats.add(entry.chatId(), Duration.ZERO, () -> CompletableFuture.runAsync(() -> act(entry, answers), threads))
                .thenCompose(acted -> answers.allSent())
                .handleAsync(
                        (sent, failure) -> {
                            if (failure != null) {
                                LOG.errorf(failure, "Update %d could not be handled", entry.id());
                            }
                            Outages.waitOut(() -> inbox.finish(entry));
                            return underWay.remove(entry.id());
                        },
                        threads);
    }

    private void act(UpdateStore.Entry entry, UpdateAnswers answers) {
        Outages.waitOut(() -> {
            if (inbox.wasAnswered(entry)) {
                return;
            }
            if (entry.handled()) {
                entry.unsent().forEach(text -> answers.send(entry.chatId(), text));
                return;
            }
            CompletableFuture<String> toast = acknowledge(entry.update().callbackQuery());
            router.route(entry.update(), answers);
            if (!toast.complete(answers.toast()) && !answers.toast().isEmpty()) {
                answers.send(entry.chatId(), Text.html(Html.escape(answers.toast()), List.of()));
            }
            Outages.waitOut(() -> inbox.handled(entry, answers.unsent()));
        });
    }

    /** A button spins until its press is answered, so a slow handler is not waited for. */
    @SuppressWarnings("FutureReturnValueIgnored") // An answer that comes too late is refused, harmlessly.
    private CompletableFuture<String> acknowledge(Update.@Nullable Press press) {
        CompletableFuture<String> toast = new CompletableFuture<>();
        if (press != null) {
            toast.completeOnTimeout("", 3, TimeUnit.SECONDS).thenCompose(text -> api.answerPress(press.id(), text));
        }
        return toast;
    }
}
