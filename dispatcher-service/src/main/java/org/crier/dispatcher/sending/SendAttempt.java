package org.crier.dispatcher.sending;

import java.util.concurrent.atomic.AtomicInteger;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.model.delivery.LedgerRow;
import org.jspecify.annotations.Nullable;

/**
 * A delivery, with what the database said about it when its turn came.
 *
 * @param row its ledger row, or what that would begin as
 * @param parked where deliveries of its chat and lane are parked
 */
record SendAttempt(
        QueuedDelivery queued,
        LedgerRow row,
        ParkedDeliveryRepository.@Nullable ParkedDeliveries parked,
        ReachabilityRepository.@Nullable Note note,
        AtomicInteger calls) {}
