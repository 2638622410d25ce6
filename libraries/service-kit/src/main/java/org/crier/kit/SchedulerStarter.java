package org.crier.kit;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;

/** Lets timed jobs run once the topics, the indexes and the emitter are there. Quarkus would start them before all three. */
@Singleton
class SchedulerStarter {
    void onStart(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start, Scheduler scheduler) {
        if (scheduler.isStarted()) {
            scheduler.resume();
        }
    }
}
