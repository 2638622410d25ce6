package org.crier.dispatcher;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduled.ConcurrentExecution;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.crier.dispatcher.holding.Holding;
import org.crier.dispatcher.mending.Recalls;
import org.crier.dispatcher.reminders.Reminders;
import org.crier.dispatcher.reports.DeliveryEventPublisher;
import org.crier.dispatcher.reports.Retention;
import org.crier.kit.Outages;
import org.crier.runtime.store.Leases;

/** The work that time brings, each piece done by one replica at a time. */
@Singleton
@Startup
class Chores {
    private static final Duration LEASE = Duration.ofMinutes(1);

    private final DeliveryEventPublisher events;
    private final Leases leases;
    private final Reminders reminders;
    private final Holding holding;
    private final Recalls recalls;
    private final Retention retention;

    Chores(
            Leases leases,
            Reminders reminders,
            Holding holding,
            Recalls recalls,
            Retention retention,
            DeliveryEventPublisher events) {
        this.events = events;
        this.leases = leases;
        this.reminders = reminders;
        this.holding = holding;
        this.recalls = recalls;
        this.retention = retention;
    }

    @Scheduled(every = "5s", concurrentExecution = ConcurrentExecution.SKIP)
    void remind() {
        alone("reminders", () -> {
            reminders.sendDue();
            return false;
        });
    }

    @Scheduled(every = "10s", concurrentExecution = ConcurrentExecution.SKIP)
    void release() {
        alone("held-deliveries", holding::releaseDue);
    }

    @Scheduled(every = "3s", concurrentExecution = ConcurrentExecution.SKIP)
    void recall() {
        alone("recalls", recalls::deleteSome);
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = ConcurrentExecution.SKIP)
    void trim() {
        alone("ledger-retention", retention::trim);
    }

    @Scheduled(every = "30s", concurrentExecution = ConcurrentExecution.SKIP)
    void publishOverdueEvents() {
        alone("delivery-events", () -> {
            events.publishOverdue();
            return false;
        });
    }

    /** @param portion says whether more is left */
    private void alone(String chore, BooleanSupplier portion) {
        Outages.attempt(() -> {
            boolean more = true;
            while (more && leases.hold(chore, LEASE)) {
                more = portion.getAsBoolean();
            }
        });
    }
}
