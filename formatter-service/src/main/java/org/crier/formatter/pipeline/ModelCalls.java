package org.crier.formatter.pipeline;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crier.model.DaemonThreads;
import org.jboss.logging.Logger;

/** Runs the calls to the model beside the handling of notices, a few at a time. */
@Singleton
class ModelCalls {
    private static final Logger LOG = Logger.getLogger(ModelCalls.class);
    private static final int MOST_AT_ONCE = 16;

    private final ExecutorService callers = Executors.newFixedThreadPool(MOST_AT_ONCE, new DaemonThreads("model-call"));

    /** Completes normally within the given time, whatever becomes of the call. One that has not begun by then is never made. */
    CompletableFuture<Boolean> start(Runnable call, Duration longest) {
        return CompletableFuture.supplyAsync(() -> attempt(call), callers)
                .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS);
    }

    void onStop(@Observes ShutdownEvent stop) {
        callers.shutdownNow();
    }

    /** A notice that cannot be read fails again when it is handled, and is set aside there with the reason. */
    private static boolean attempt(Runnable call) {
        try {
            call.run();
            return true;
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.warnf(
                    "The model was not asked about a notice: %s",
                    failure.getClass().getSimpleName());
            return false;
        }
    }
}
