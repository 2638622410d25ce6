package org.crier.dispatcher;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduled.ConcurrentExecution;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.crier.dispatcher.corrections.RecallService;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.push.OwedPushService;
import org.crier.dispatcher.reminders.ReminderService;
import org.crier.dispatcher.reports.DeliveryEventPublisher;
import org.crier.dispatcher.reports.LedgerRetention;
import org.crier.kit.Outages;
import org.crier.runtime.store.Leases;

/** The timed jobs. Each runs on one replica at a time. */
@Singleton
@Startup
class ScheduledJobs {
    private static final Duration LEASE = Duration.ofMinutes(1);

    private final DeliveryEventPublisher events;
    private final Leases leases;
    private final ReminderService reminders;
    private final HeldDeliveryService heldDeliveries;
    private final RecallService recalls;
    private final LedgerRetention retention;
    private final OwedPushService owedPushes;

    ScheduledJobs(
            Leases leases,
            ReminderService reminders,
            HeldDeliveryService heldDeliveries,
            RecallService recalls,
            LedgerRetention retention,
            OwedPushService owedPushes,
            DeliveryEventPublisher events) {
        this.owedPushes = owedPushes;
        this.events = events;
        this.leases = leases;
        this.reminders = reminders;
        this.heldDeliveries = heldDeliveries;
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
        alone("held-deliveries", heldDeliveries::releaseDue);
    }

    @Scheduled(every = "3s", concurrentExecution = ConcurrentExecution.SKIP)
    void recall() {
        alone("recalls", recalls::deleteSome);
    }

    @Scheduled(every = "10s", concurrentExecution = ConcurrentExecution.SKIP)
    void pushOwed() {
        alone("owed-pushes", owedPushes::sendDue);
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
    private void alone(String job, BooleanSupplier portion) {
        Outages.attempt(() -> {
            boolean more = true;
            while (more && leases.keep(job, LEASE)) {
                more = portion.getAsBoolean();
            }
        });
    }
}
