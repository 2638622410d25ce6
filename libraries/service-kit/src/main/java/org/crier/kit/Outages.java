package org.crier.kit;

import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Waits for the database, the broker or another service to come back. */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final int OUT_OF_DISK_SPACE = 14031;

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
            try {
                return work.get();
            } catch (RuntimeException failure) {
                if (!causedBy(failure)) {
                    throw failure;
                }
                if (pause == 100) {
                    LOG.warnf("Waiting for a dependency to come back: %s", failure.toString());
                }
                sleep(Duration.ofMillis(pause));
            }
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
