package org.crier.dispatcher.reports;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.MessageChanges;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.delivery.DeliveryReport;

/** Says on {@code delivery-events} when a message has settled: at least once, since the fan-out record keeps what is owed. */
@Singleton
public class DeliveryEventPublisher {
    private static final int BATCH = 50;

    private final MessageChanges changes;
    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final ReportService reports;
    private final Publisher publisher;
    private final Clock clock;

    public DeliveryEventPublisher(
            MessageChanges changes,
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            ReportService reports,
            Publisher publisher,
            Clock clock) {
        this.changes = changes;
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.reports = reports;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Every replica does this for its own outcomes. It asks the database nothing while there are none. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void publishChanged() {
        Outages.attempt(() ->
                changes.takeQuiet().forEach(id -> fanOuts.findByIdOptional(id).ifPresent(this::publishIfSettled)));
    }

    /** Makes up for what a crash or an outage kept {@link #publishChanged} from doing. */
    public void publishOverdue() {
        fanOuts.forOwingEventSince(
                clock.instant(),
                BATCH,
                batch -> batch.stream()
                        .filter(record -> !changes.includes(record.id()))
                        .forEach(this::publishIfSettled));
    }

    private void publishIfSettled(FanOut record) {
        if (mayBeSettled(record)) {
            DeliveryReport report = reports.of(record);
            if (report.settled()) {
                publisher.publish(DeliveryEvent.of(report, clock.instant()));
                fanOuts.markEventPublished(record);
            }
        }
    }

    /** Asks only the index, where a report reads every row. */
    private boolean mayBeSettled(FanOut record) {
        int total =
                record.totals().values().stream().mapToInt(Integer::intValue).sum();
        return record.finishedAt() != null
                && !ledger.anyPending(record.id())
                && (record.trimmed() || ledger.countOf(record.id()) >= total);
    }
}
