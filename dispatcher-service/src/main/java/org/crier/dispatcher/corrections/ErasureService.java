package org.crier.dispatcher.corrections;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.dispatcher.reminders.ReminderService;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.ParkedDeliveryRepository;

/** Erases all that the dispatcher keeps about a person. */
@Singleton
public class ErasureService {
    private final List<LongUnaryOperator> erasers;

    public ErasureService(
            HeldDeliveryService heldDeliveries,
            ParkedDeliveryRepository parkedDeliveries,
            ReminderService reminders,
            @All List<DeliveryChannel> deliveryChannels,
            ReachabilityRepository reachability,
            FanOutRepository fanOuts,
            OmissionRepository omissions,
            SilentMessageRepository silentMessages,
            LedgerRepository ledger) {
        this.erasers = List.of(
                heldDeliveries::erase,
                parkedDeliveries::erase,
                reminders::erase,
                chatId -> deliveryChannels.stream()
                        .mapToLong(deliveryChannel -> deliveryChannel.erase(chatId))
                        .sum(),
                reachability::erase,
                fanOuts::erase,
                omissions::erase,
                silentMessages::erase,
                ledger::erase);
    }

    /** @return the number of documents */
    public long forget(long chatId) {
        return erasers.stream().mapToLong(eraser -> eraser.applyAsLong(chatId)).sum();
    }
}
