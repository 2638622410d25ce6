package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Notices are handled one at a time, whether they come from the topic or from an admin's page. */
@Singleton
public class NoticeLock {
    public synchronized <T> T alone(Supplier<T> work) {
        return work.get();
    }
}
