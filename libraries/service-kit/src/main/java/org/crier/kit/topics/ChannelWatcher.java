package org.crier.kit.topics;

import io.quarkus.runtime.Quarkus;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Ends a process with a channel that has failed for good. Its supervisor starts it again, at the last committed record. */
@Singleton
class ChannelWatcher {
    private static final Logger LOG = Logger.getLogger(ChannelWatcher.class);

    private final HealthCenter channels;

    ChannelWatcher(HealthCenter channels) {
        this.channels = channels;
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void watch() {
        for (HealthReport.ChannelInfo channel : channels.getLiveness().getChannels()) {
            if (!channel.isOk()) {
                LOG.errorf(
                        "%s is no longer read, so this process ends: %s", channel.getChannel(), channel.getMessage());
                Quarkus.asyncExit(1);
            }
        }
    }
}
