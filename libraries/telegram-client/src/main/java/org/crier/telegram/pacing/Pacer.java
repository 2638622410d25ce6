package org.crier.telegram.pacing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * Hands out turns to send, evenly spaced. It books only for those who are waiting, and a tenth of a second at most,
 * so another sender on the same {@link SlotBook} never waits long, and one alone has the whole rate.
 */
public final class Pacer implements AutoCloseable {
    /** Just under the limit, so that uneven network delay does not push a second over it. */
    private static final double HEADROOM = 0.99;

    private final SlotBook book;
    private final Clock clock;
    private final Duration spacing;
    private final int mostAtOnce;
    private final Queue<CompletableFuture<Boolean>> urgent = new ConcurrentLinkedQueue<>();
    private final Queue<CompletableFuture<Boolean>> ordinary = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private final AtomicReference<Instant> pausedUntil = new AtomicReference<>(Instant.EPOCH);
    private final Thread thread = new Thread(this::run, "pacer");
    private volatile boolean closed;

    public Pacer(SlotBook book, Clock clock, int ratePerSecond) {
        this.book = book;
        this.clock = clock;
        this.spacing = Duration.ofNanos((long) (1e9 / (ratePerSecond * HEADROOM)));
        this.mostAtOnce = Math.max(1, ratePerSecond / 10);
        thread.setDaemon(true);
        thread.start();
    }

    /** Completes when one message may go. What follows runs on the pacer's thread and must not block. */
    public CompletableFuture<Boolean> turn(boolean first) {
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        (first ? urgent : ordinary).add(turn);
        if (waiting.getAndIncrement() == 0) {
            LockSupport.unpark(thread);
        }
        return turn;
    }

    /** Obeys a {@code retry_after}: no sender on the book gets a turn for this long. */
    public void pause(Duration length) {
        Instant until = clock.instant().plus(length);
        pausedUntil.updateAndGet(known -> until.isAfter(known) ? until : known);
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
    }

    private void run() {
        while (!closed) {
            Instant pause = pauseEnd();
            if (pause.isAfter(clock.instant())) {
                book.closeUntil(pause);
                sleepUntil(pause);
            } else if (waiting.get() == 0) {
                LockSupport.park();
            } else {
                serve(Math.min(waiting.get(), mostAtOnce));
            }
        }
    }

    private void serve(int turns) {
        Instant start = book.book(spacing.multipliedBy(turns));
        for (int i = 0; i < turns; i++) {
            sleepUntil(start.plus(spacing.multipliedBy(i)));
            if (closed || pauseEnd().isAfter(clock.instant())) {
                return;
            }
            waiting.decrementAndGet();
            (urgent.isEmpty() ? ordinary : urgent).remove().complete(true);
        }
    }

    private Instant pauseEnd() {
        return Objects.requireNonNull(pausedUntil.get());
    }

    private void sleepUntil(Instant time) {
        while (!closed && clock.instant().isBefore(time)) {
            LockSupport.parkNanos(Duration.between(clock.instant(), time).toNanos());
        }
    }
}
