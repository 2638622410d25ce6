package org.crier.dispatcher.sending;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.message.FormattedNotice;
import org.jspecify.annotations.Nullable;

/**
 * What a channel needs to send the next part of a delivery.
 *
 * @param address the chat, or the supergroup that it became
 * @param topic of a forum
 * @param row how far the delivery has got
 * @param previous this recipient's row of the message that this one revises, if they got that one by itself
 * @param wanted to be asked right before each call
 * @param calls to be counted up for each call
 */
public record SendTask(
        Delivery delivery,
        boolean urgent,
        FormattedNotice message,
        long address,
        @Nullable Long topic,
        LedgerRow row,
        @Nullable LedgerRow previous,
        BooleanSupplier wanted,
        AtomicInteger calls) {
    SendTask unless(BooleanSupplier stopped) {
        return new SendTask(
                delivery,
                urgent,
                message,
                address,
                topic,
                row,
                previous,
                () -> wanted.getAsBoolean() && !stopped.getAsBoolean(),
                calls);
    }
}
