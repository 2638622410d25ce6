package org.crier.dispatcher.sending;

import java.util.concurrent.atomic.AtomicInteger;
import org.crier.dispatcher.ledger.Reachability;
import org.crier.model.delivery.LedgerRow;
import org.jspecify.annotations.Nullable;

/**
 * A parcel, with what the database said about it when its turn came.
 *
 * @param row its ledger row, or what that would begin as
 * @param spot where deliveries of its chat and lane are parked
 */
record Step(
        Parcel parcel,
        LedgerRow row,
        Parking.@Nullable Spot spot,
        Reachability.@Nullable Note note,
        AtomicInteger calls) {}
