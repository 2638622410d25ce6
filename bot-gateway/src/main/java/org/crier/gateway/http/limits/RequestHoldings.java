package org.crier.gateway.http.limits;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gives back what a request holds once its work is over. That may be well after its client has gone away. */
@RequestScoped
class RequestHoldings {
    private final Queue<Runnable> releases = new ConcurrentLinkedQueue<>();

    /** Any thread may add to it. */
    Queue<Runnable> releases() {
        return releases;
    }

    @PreDestroy
    void release() {
        releases.forEach(Runnable::run);
    }
}
