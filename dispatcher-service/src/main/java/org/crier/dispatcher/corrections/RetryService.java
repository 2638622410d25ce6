package org.crier.dispatcher.corrections;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.Delivery;

/** Sends a message again to those for whom it failed, and to nobody else. */
@Singleton
public class RetryService {
    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final NoticeNowFinder notices;
    private final Publisher publisher;
    private final Clock clock;

    public RetryService(
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            NoticeNowFinder notices,
            Publisher publisher,
            Clock clock) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.notices = notices;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Where a newer version stands, that goes to those for whom it failed too, and this one is skipped. */
    public long retry(FanOut record) {
        InvalidInput.unless(record.stopped() == null, "That message cannot be sent again: " + record.stopped() + ".");
        InvalidInput.unless(record.body() != null, "That message is no longer kept.");
        notices.of(record.noticeId())
                .filter(now -> now.replaces(record.id()))
                .flatMap(now -> fanOuts.findByIdOptional(Objects.requireNonNull(now.messageId())))
                .filter(newer -> newer.stopped() == null)
                .ifPresent(this::sendAgain);
        return sendAgain(record);
    }

    private long sendAgain(FanOut record) {
        LongAdder count = new LongAdder();
        ledger.forFailed(record.id(), 500, rows -> {
            DeliveryLane.GENERAL.publish(
                    publisher, rows.stream().map(Delivery::again).toList());
            ledger.markRetrying(rows, clock.instant());
            count.add(rows.size());
        });
        if (count.sum() > 0) {
            fanOuts.oweEvent(record.id());
        }
        return count.sum();
    }
}
