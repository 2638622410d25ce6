package org.crier.dispatcher.sending;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Series;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/**
 * What a channel needs to send the next part of a delivery.
 *
 * @param address the chat, or the supergroup that it became
 * @param topic of a forum
 * @param row how far the delivery has got
 * @param previous this recipient's row of the message that this one revises, if they got that one by itself
 * @param lastSilent the last message of the chat, if this one may be written into it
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
        @Nullable SilentMessage lastSilent,
        BooleanSupplier wanted,
        AtomicInteger calls) {
    /** A change to a posting is a new job for whoever did not get the posting. */
    public boolean silent() {
        About about = message.about();
        Series series = message.series();
        boolean newJob = about != null
                && about.category() == Category.JOB_POSTING
                && message.revision() != null
                && previous == null;
        return (series != null && series.silent()) || (delivery.sound() == Delivery.Sound.SILENT && !newJob);
    }

    SendTask unless(BooleanSupplier stopped) {
        return new SendTask(
                delivery,
                urgent,
                message,
                address,
                topic,
                row,
                previous,
                lastSilent,
                () -> wanted.getAsBoolean() && !stopped.getAsBoolean(),
                calls);
    }
}
