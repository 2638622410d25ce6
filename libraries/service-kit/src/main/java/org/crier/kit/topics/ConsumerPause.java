package org.crier.kit.topics;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Consumers are closed one by one, and each waits out its last fetch. Paused together first, they wait side by side. */
@Singleton
class ConsumerPause {
    private static final Logger LOG = Logger.getLogger(ConsumerPause.class);

    void onStop(@Observes @Priority(1) ShutdownEvent stop, KafkaClientService clients) {
        clients.getConsumerChannels().stream()
                .flatMap(channel -> clients.getConsumers(channel).stream())
                .forEach(consumer ->
                        consumer.pause().subscribe().with(paused -> {}, failure -> LOG.debug("Not paused", failure)));
    }
}
