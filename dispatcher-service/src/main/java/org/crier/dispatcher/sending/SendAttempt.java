package org.crier.dispatcher.sending;

import java.util.concurrent.atomic.AtomicInteger;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Reachability;
import org.jspecify.annotations.Nullable;

/**
 * A delivery, with what the database said about it when its turn came.
 *
 * @param row its ledger row, or what that would begin as
 * @param parked where deliveries of its chat and lane are parked
 * @param previous the row of the message that this one revises, if that is in the same chat
 */
record SendAttempt(
        QueuedDelivery queued,
        LedgerRow row,
        ParkedDeliveryRepository.@Nullable ParkedDeliveries parked,
        @Nullable Reachability note,
        @Nullable LedgerRow previous,
        AtomicInteger calls) {
    long address() {
        return addressOf(queued.delivery(), note);
    }

    static long addressOf(Delivery delivery, @Nullable Reachability note) {
        return note == null || note.movedTo() == null ? delivery.chatId() : note.movedTo();
    }
}
