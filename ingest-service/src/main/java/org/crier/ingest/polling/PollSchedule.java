package org.crier.ingest.polling;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.kit.Outages;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Starts the polls that are due. Their times are in the database, so a restart or another replica keeps to them. */
@Startup
@Singleton
class PollSchedule {
    private static final Logger LOG = Logger.getLogger(PollSchedule.class);

    private final SourcePoller poller;

    PollSchedule(SourcePoller poller, SourceHealthTracker health, MeterRegistry meters, Clock clock) {
        this.poller = poller;
        Instant started = clock.instant();
        for (Source source : poller.configured()) {
            Gauge.builder(
                            "crier.source.age.seconds",
                            () -> Duration.between(
                                            Objects.requireNonNullElse(
                                                    health.of(source.name()).lastSuccess(), started),
                                            clock.instant())
                                    .toSeconds())
                    .description("Time since the source was last read successfully")
                    .tag("source", source.name())
                    .register(meters);
        }
    }

    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tick() {
        Outages.attempt(() -> {
            var unused = poller.pollDue().exceptionally(PollSchedule::postponed);
        });
    }

    private static @Nullable Void postponed(Throwable failure) {
        LOG.warnf("Polling waits: %s", RemoteFailure.rootCause(failure));
        return null;
    }
}
