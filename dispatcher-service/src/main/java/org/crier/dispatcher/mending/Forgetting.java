package org.crier.dispatcher.mending;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.crier.dispatcher.holding.Holding;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.ledger.Reachability;
import org.crier.dispatcher.reminders.Reminders;
import org.crier.dispatcher.sending.Courier;
import org.crier.dispatcher.sending.Parking;

/** Erases all that the dispatcher keeps about a person. */
@Singleton
public class Forgetting {
    private final List<LongUnaryOperator> erasers;

    public Forgetting(
            Holding holding,
            Parking parking,
            Reminders reminders,
            @All List<Courier> couriers,
            Reachability reachability,
            FanOuts fanOuts,
            Ledger ledger) {
        this.erasers = List.of(
                holding::erase,
                parking::erase,
                reminders::erase,
                chatId -> couriers.stream()
                        .mapToLong(courier -> courier.erase(chatId))
                        .sum(),
                reachability::erase,
                fanOuts::erase,
                ledger::erase);
    }

    /** @return the number of documents */
    public long forget(long chatId) {
        return erasers.stream().mapToLong(eraser -> eraser.applyAsLong(chatId)).sum();
    }
}
