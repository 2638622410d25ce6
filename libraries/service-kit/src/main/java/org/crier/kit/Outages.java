package org.crier.kit;

import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What to do while the database, the broker or another service is away: {@link #waitOut} for work that must be done, and
 * {@link #attempt} for work that has a next round or an answer without it.
 */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final int OUT_OF_DISK_SPACE = 14031;
    private static final long LOG_INTERVAL_NANOS = Duration.ofSeconds(30).toNanos();
    private static final AtomicLong NEXT_LOG = new AtomicLong(System.nanoTime());

    /** A dependency is away; the same work will succeed later. */
    public static class Unavailable extends RuntimeException {
        public Unavailable(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private Outages() {}

    /** Repeats the work, which must be idempotent, until no outage stops it. */
    public static void waitOut(Runnable work) {
        await(() -> {
            work.run();
            return true;
        });
    }

    /** Like {@link #waitOut}, for work with a result. */
    public static <T> T await(Supplier<T> work) {
        for (long pause = 100; ; pause = Math.min(pause * 2, 3000)) {
            Optional<T> result = attemptToGet(work);
            if (result.isPresent()) {
                return result.get();
            }
            sleep(Duration.ofMillis(pause));
        }
    }

    /** @return false if an outage stopped the work */
    public static boolean attempt(Runnable work) {
        return attemptToGet(() -> {
                    work.run();
                    return true;
                })
                .isPresent();
    }

    /** Like {@link #attempt}, for work with a result. */
    public static <T> Optional<T> attemptToGet(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException failure) {
            if (!causedBy(failure)) {
                throw failure;
            }
            long now = System.nanoTime();
            long due = NEXT_LOG.get();
            boolean first = now - due >= 0 && NEXT_LOG.compareAndSet(due, now + LOG_INTERVAL_NANOS);
            LOG.logf(first ? Logger.Level.WARN : Logger.Level.DEBUG, "A dependency is away: %s", failure.toString());
            return Optional.empty();
        }
    }

    public static boolean causedBy(Throwable failure) {
        if (failure instanceof MongoWriteException) {
            return diskIsFull(failure);
        }
        return failure instanceof Unavailable
                || failure instanceof MongoException
                || failure instanceof RetriableException;
    }

    public static boolean diskIsFull(Throwable failure) {
        return failure instanceof MongoException database && database.getCode() == OUT_OF_DISK_SPACE;
    }

    /** @throws CancellationException when the service is stopping */
    public static void sleep(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
    }
}
