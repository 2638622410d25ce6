package org.crier.dispatcher.sending;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.arc.All;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.crier.kit.topics.BrokerSettings;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.message.ChannelId;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs a consumer and a worker for each channel, apart, so that an outage of one does not slow the other. */
@Singleton
class ChannelRunner {
    private final List<DeliveryConsumer> consumers = new CopyOnWriteArrayList<>();

    void onStart(
            @Observes StartupEvent start,
            @All List<DeliveryChannel> deliveryChannels,
            SendPlanner planner,
            OutcomeRecorder recorder,
            ParkedDeliveryRepository parkedDeliveries,
            RecordHandler handler,
            BrokerSettings broker,
            MeterRegistry metrics,
            Clock clock,
            @ConfigProperty(name = "crier.instance") String instance) {
        Set<ChannelId> known =
                deliveryChannels.stream().map(DeliveryChannel::id).collect(Collectors.toSet());
        for (DeliveryChannel deliveryChannel : deliveryChannels) {
            ChannelWorker worker = new ChannelWorker(deliveryChannel, planner, recorder, parkedDeliveries, clock);
            DeliveryConsumer consumer =
                    new DeliveryConsumer(deliveryChannel.id(), known, worker, handler, broker.settings(), instance);
            metrics.gauge(
                    "crier.deliveries.backlog",
                    Tags.of("channel", deliveryChannel.id().wireName()),
                    consumer,
                    DeliveryConsumer::backlog);
            consumers.add(consumer);
        }
    }

    void onStop(@Observes ShutdownEvent stop) throws InterruptedException {
        consumers.forEach(DeliveryConsumer::askToStop);
        for (DeliveryConsumer consumer : consumers) {
            consumer.awaitStop();
        }
    }

    /** A process that no longer sends is worse than one that is gone, which its supervisor starts again. */
    @Scheduled(every = "5s")
    void watch() {
        if (!consumers.stream().allMatch(DeliveryConsumer::running)) {
            Quarkus.asyncExit(1);
        }
    }
}
