package org.crier.dispatcher.mending;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.sending.Lane;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;

/** Sends a message again to those for whom it failed, and to nobody else. */
@Singleton
public class Retries {
    private final Ledger ledger;
    private final Publisher publisher;
    private final Clock clock;

    public Retries(Ledger ledger, Publisher publisher, Clock clock) {
        this.ledger = ledger;
        this.publisher = publisher;
        this.clock = clock;
    }

    public long retry(FanOut record) {
        InvalidInput.unless(record.stopped() == null, "That message cannot be sent again: " + record.stopped() + ".");
        InvalidInput.unless(record.body() != null, "That message is no longer kept.");
        LongAdder count = new LongAdder();
        ledger.store().inBatches(Ledger.of(record.id(), Outcome.FAILED), 500, rows -> {
            Lane.GENERAL.publish(publisher, rows.stream().map(Delivery::again).toList());
            // Only for the report, and only where the new round has not overtaken this.
            rows.stream()
                    .collect(Collectors.groupingBy(
                            LedgerRow::round, Collectors.mapping(LedgerRow::id, Collectors.toList())))
                    .forEach((round, ids) -> ledger.store()
                            .collection()
                            .updateMany(
                                    Filters.and(Filters.in("_id", ids), Filters.eq("round", round)),
                                    Updates.combine(
                                            Updates.set("outcome", Outcome.RETRYING.wireName()),
                                            Updates.set("at", clock.instant()))));
            count.add(rows.size());
        });
        return count.sum();
    }
}
