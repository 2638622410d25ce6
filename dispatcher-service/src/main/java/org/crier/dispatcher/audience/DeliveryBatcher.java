package org.crier.dispatcher.audience;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.crier.dispatcher.held.HeldDelivery;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.LedgerRows;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.kit.topics.Publisher;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Omission;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;

/** The deliveries of one message, collected and handed on in batches. */
final class DeliveryBatcher implements AudienceListener {
    private static final int BATCH = 2500;

    private record Alike(ChannelId channel, RecipientChoice choice) {}

    private final FormattedNotice message;
    private final Publisher publisher;
    private final HeldDeliveryService heldDeliveries;
    private final LedgerRepository ledger;
    private final Instant now;
    private final Map<DeliveryLane, List<Delivery>> ready = new EnumMap<>(DeliveryLane.class);
    private final List<HeldDelivery> held = new ArrayList<>();
    private final List<LedgerRow> missed = new ArrayList<>();

    /** Those who come last. Most get the very same, so each costs only the eight bytes of a chat id. */
    private final Map<Alike, LongStream.Builder> rest = new LinkedHashMap<>();

    private final Map<Omission, LongStream.Builder> leftOut = new EnumMap<>(Omission.class);
    private final Map<ChannelId, Integer> totals = new HashMap<>();

    DeliveryBatcher(
            FormattedNotice message,
            Publisher publisher,
            HeldDeliveryService heldDeliveries,
            LedgerRepository ledger,
            Instant now) {
        this.message = message;
        this.publisher = publisher;
        this.heldDeliveries = heldDeliveries;
        this.ledger = ledger;
        this.now = now;
    }

    @Override
    public void add(long chatId, ChannelId channel, RecipientChoice choice, DeliveryLane lane) {
        Delivery delivery = counted(chatId, channel, choice);
        RecipientChoice.Hold hold = choice.hold();
        if (hold == null) {
            ready.computeIfAbsent(lane, unused -> new ArrayList<>()).add(delivery);
        } else {
            held.add(HeldDelivery.of(delivery, message, hold.until(), hold.digest(), now));
        }
        if (total(channel) % BATCH == 0) {
            flush();
        }
    }

    @Override
    public void rank(long chatId, ChannelId channel, RecipientChoice choice) {
        switch (choice.concern()) {
            case NAMED -> add(chatId, channel, choice, DeliveryLane.URGENT);
            case INTERESTED -> add(chatId, channel, choice, DeliveryLane.GENERAL);
            case GENERAL ->
                rest.computeIfAbsent(new Alike(channel, choice), unused -> LongStream.builder())
                        .add(chatId);
        }
    }

    @Override
    public void flushTheRest() {
        rest.forEach((alike, chats) ->
                chats.build().forEach(chatId -> add(chatId, alike.channel(), alike.choice(), DeliveryLane.GENERAL)));
        flush();
    }

    @Override
    public void miss(long chatId, String reason) {
        missed.add(LedgerRows.first(
                counted(chatId, ChannelId.TELEGRAM, RecipientChoice.PLAIN), Outcome.FAILED, reason, now));
    }

    @Override
    public void flush() {
        ready.forEach((lane, deliveries) -> {
            heldDeliveries.releaseEarlier(message, deliveries, lane);
            lane.publish(publisher, deliveries);
        });
        heldDeliveries.keep(held);
        ledger.record(missed);
        ready.clear();
        held.clear();
        missed.clear();
    }

    @Override
    public void leaveOut(long chatId, Omission setting) {
        leftOut.computeIfAbsent(setting, unused -> LongStream.builder()).add(chatId);
    }

    /** Once every delivery has been handed on, so that none waits for this. */
    void recordLeftOut(OmissionRepository omissions) {
        leftOut.forEach((setting, chats) ->
                omissions.record(message.id(), setting, chats.build().toArray()));
    }

    Map<ChannelId, Integer> totals() {
        return totals;
    }

    int total(ChannelId channel) {
        return totals.getOrDefault(channel, 0);
    }

    private Delivery counted(long chatId, ChannelId channel, RecipientChoice choice) {
        totals.merge(channel, 1, Integer::sum);
        return Delivery.of(message.id(), channel, chatId, choice.listed(), choice.note())
                .sounding(choice.sound());
    }
}
