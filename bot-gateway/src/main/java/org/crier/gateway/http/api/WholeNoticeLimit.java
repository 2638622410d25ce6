package org.crier.gateway.http.api;

import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;

/** Lets only a few requests at a time hold a whole notice or all postings, since either can take megabytes. */
@Singleton
public class WholeNoticeLimit {
    private static final int MOST_AT_ONCE = 3;
    /** Each holds a worker thread while it waits, and other requests need some too. */
    private static final int MOST_WAITING = 32;

    private static final int PATIENCE_SECONDS = 15;

    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);

    /** Waits for a turn, which costs no memory, and gives up with a 503 if none comes. */
    public <T> T inTurn(Supplier<T> answer) {
        try {
            if (turns.getQueueLength() >= MOST_WAITING || !turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new ApiException(
                        ErrorCode.SERVICE_UNAVAILABLE,
                        "Many people are opening notices just now. Try again in a minute");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
        try {
            return answer.get();
        } finally {
            turns.release();
        }
    }
}
