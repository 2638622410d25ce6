package org.crier.gateway.bot.updates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.crier.gateway.bot.ChatQueues;
import org.crier.gateway.bot.LeadingReplica;
import org.crier.gateway.bot.ReplySender;
import org.crier.gateway.bot.UpdateAnswers;
import org.crier.gateway.bot.UpdateRouter;
import org.crier.kit.Outages;
import org.crier.model.DaemonThreads;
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
class UpdateWorker implements LeadingReplica {
    private static final Logger LOG = Logger.getLogger(UpdateWorker.class);
    private static final String JOB = "telegram-updates";
    private static final Duration LEASE = Duration.ofSeconds(10);
    private static final int THREADS = 12;
    /** The database is asked for more updates only when the window has room for this many. */
    private static final int PORTION = 50;

    private static final int MOST_WAITING_BYTES = 8 * 1024 * 1024;
    /** After an answer of this size, its chat's next update waits until it is sent. */
    private static final int LARGE_ANSWER_BYTES = 256 * 1024;

    private final UpdateStore inbox;
    private final UpdateRouter router;
    private final ReplySender replies;
    private final BotApi api;
    private final Leases leases;
    private final Clock clock;
    private final ChatQueues chats = new ChatQueues();
    private final UpdateWindow window = new UpdateWindow();
    private final Semaphore roomForAnswers = new Semaphore(MOST_WAITING_BYTES);
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    /** Records what has been sent. That frees room, so it must not wait for a thread that waits for room. */
    private final ExecutorService recorder = Executors.newFixedThreadPool(2, new DaemonThreads("update-recorder"));

    private volatile Instant leadingUntil = Instant.EPOCH;
    /** Whether updates may have been left in the database for want of room. A new one must not overtake them. */
    private boolean behind;

    UpdateWorker(UpdateStore inbox, UpdateRouter router, ReplySender replies, BotApi api, Leases leases, Clock clock) {
        this.inbox = inbox;
        this.router = router;
        this.replies = replies;
        this.api = api;
        this.leases = leases;
        this.clock = clock;
    }

    @Override
    public boolean leading() {
        return clock.instant().isBefore(leadingUntil);
    }

    /** Returns once the update is stored. */
    void accept(Update update) {
        inbox.add(update).filter(entry -> leading()).ifPresent(this::offer);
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
        recorder.shutdown();
        leases.release(JOB);
    }

    private synchronized void offer(UpdateStore.Entry entry) {
        if (behind || !window.hasRoomFor(entry)) {
            pickUp();
        } else {
            begin(entry);
        }
    }

    private synchronized void pickUp() {
        behind = true;
        while (window.room() >= PORTION) {
            int room = window.room();
            inbox.waiting(window).forEach(this::begin);
            if (window.room() == room) {
                behind = !window.fullChats().isEmpty();
                return;
            }
        }
    }

    private synchronized void leave(UpdateStore.Entry entry) {
        window.leave(entry);
        if (behind && leading()) {
            Outages.attempt(this::pickUp);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each stage deals with its own failure.
    private void begin(UpdateStore.Entry entry) {
        if (window.enter(entry)) {
            chats.add(
                    entry.chatId(),
                    Duration.ZERO,
                    () -> CompletableFuture.completedFuture(entry).thenComposeAsync(this::answer, threads));
        }
    }

    /** @return completes when the chat's next update may be acted on */
    private CompletableFuture<Boolean> answer(UpdateStore.Entry entry) {
        ChatMessage subject = entry.update().subject();
        UpdateAnswers answers = new UpdateAnswers(replies.inTopic(subject == null ? null : subject.topic()));
        try {
            Outages.waitOut(() -> act(entry, answers));
        } catch (CancellationException stopping) {
            throw stopping;
        } catch (RuntimeException | Error fault) {
            LOG.errorf(fault, "Update %d could not be handled", entry.id());
        }
        // No single answer takes all the room, or it would hold up everybody until it is sent.
        int bytes = (int) Math.min(answers.bytes(), MOST_WAITING_BYTES / 2);
        roomForAnswers.acquireUninterruptibly(bytes);
        CompletableFuture<Boolean> finished = answers.reportProgress(
                        rest -> Outages.waitOut(() -> inbox.handled(entry, rest)), recorder)
                .handleAsync(
                        (sent, failure) -> {
                            roomForAnswers.release(bytes);
                            Outages.waitOut(() -> inbox.finish(entry));
                            leave(entry);
                            return true;
                        },
                        recorder);
        return bytes > LARGE_ANSWER_BYTES ? finished : CompletableFuture.completedFuture(true);
    }

    private void act(UpdateStore.Entry entry, UpdateAnswers answers) {
        if (inbox.wasAnswered(entry)) {
            return;
        }
        if (entry.handled()) {
            inbox.unsent(entry).forEach(text -> answers.send(entry.chatId(), text));
            return;
        }
        CompletableFuture<String> toast = acknowledge(entry.update().callbackQuery());
        router.route(entry.update(), answers);
        if (!toast.complete(answers.toast()) && !answers.toast().isEmpty()) {
            answers.send(entry.chatId(), Text.html(Html.escape(answers.toast()), List.of()));
        }
        Outages.waitOut(() -> inbox.handled(entry, answers.unsent()));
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
