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
import org.crier.kit.topics.Broker;
import org.crier.kit.topics.Consumption;
import org.crier.model.message.ChannelId;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs an intake and a conveyor for each channel, apart, so that an outage of one does not slow the other. */
@Singleton
class Channels {
    private final List<Intake> intakes = new CopyOnWriteArrayList<>();

    void onStart(
            @Observes StartupEvent start,
            @All List<Courier> couriers,
            Admission admission,
            Settlement settlement,
            Parking parking,
            Consumption consumption,
            Broker broker,
            MeterRegistry metrics,
            Clock clock,
            @ConfigProperty(name = "crier.instance") String instance) {
        Set<ChannelId> known = couriers.stream().map(Courier::id).collect(Collectors.toSet());
        for (Courier courier : couriers) {
            Conveyor conveyor = new Conveyor(courier, admission, settlement, parking, clock);
            Intake intake = new Intake(courier.id(), known, conveyor, consumption, broker.settings(), instance);
            metrics.gauge(
                    "crier.deliveries.backlog", Tags.of("channel", courier.id().wireName()), intake, Intake::backlog);
            intakes.add(intake);
        }
    }

    void onStop(@Observes ShutdownEvent stop) throws InterruptedException {
        intakes.forEach(Intake::askToStop);
        for (Intake intake : intakes) {
            intake.awaitStop();
        }
    }

    /** A process that no longer sends is worse than one that is gone, which its supervisor starts again. */
    @Scheduled(every = "5s")
    void watch() {
        if (!intakes.stream().allMatch(Intake::running)) {
            Quarkus.asyncExit(1);
        }
    }
}
