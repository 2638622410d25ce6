package org.crier.kit;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

public final class Delays {
    private Delays() {}

    /** Completes after the pause, and holds no thread meanwhile. */
    public static CompletableFuture<Boolean> after(Duration pause) {
        return new CompletableFuture<Boolean>().completeOnTimeout(true, pause.toMillis(), TimeUnit.MILLISECONDS);
    }
}
