package org.crier.dispatcher.audience;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.crier.dispatcher.holding.Held;
import org.crier.dispatcher.holding.Holding;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.ledger.Rows;
import org.crier.dispatcher.sending.Lane;
import org.crier.kit.topics.Publisher;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;

/** The deliveries of one message, collected and handed on in batches. */
final class Spread {
    private static final int BATCH = 1000;

    private record Alike(ChannelId channel, Choice choice) {}

    private final FormattedNotice message;
    private final Publisher publisher;
    private final Holding holding;
    private final Ledger ledger;
    private final Instant now;
    private final Map<Lane, List<Delivery>> ready = new EnumMap<>(Lane.class);
    private final List<Held> held = new ArrayList<>();
    private final List<LedgerRow> missed = new ArrayList<>();

    /** Those who come last. Most get the very same, so each costs only the eight bytes of a chat id. */
    private final Map<Alike, LongStream.Builder> rest = new LinkedHashMap<>();

    private final Map<ChannelId, Integer> totals = new HashMap<>();

    Spread(FormattedNotice message, Publisher publisher, Holding holding, Ledger ledger, Instant now) {
        this.message = message;
        this.publisher = publisher;
        this.holding = holding;
        this.ledger = ledger;
        this.now = now;
    }

    void add(long chatId, ChannelId channel, Choice choice, Lane lane) {
        Delivery delivery = counted(chatId, channel, choice);
        Choice.Hold hold = choice.hold();
        if (hold == null) {
            ready.computeIfAbsent(lane, unused -> new ArrayList<>()).add(delivery);
        } else {
            held.add(Held.of(delivery, message, hold.until(), hold.digest(), now));
        }
        if (total(channel) % BATCH == 0) {
            flush();
        }
    }

    /** Adds a member of a crowd in the place that their concern gives them. */
    void rank(long chatId, ChannelId channel, Choice choice) {
        switch (choice.concern()) {
            case NAMED -> add(chatId, channel, choice, Lane.URGENT);
            case INTERESTED -> add(chatId, channel, choice, Lane.GENERAL);
            case GENERAL ->
                rest.computeIfAbsent(new Alike(channel, choice), unused -> LongStream.builder())
                        .add(chatId);
        }
    }

    void flushTheRest() {
        rest.forEach((alike, chats) ->
                chats.build().forEach(chatId -> add(chatId, alike.channel(), alike.choice(), Lane.GENERAL)));
        flush();
    }

    /** Somebody who was asked for by name, and whom the sender must be told about. */
    void miss(long chatId, String reason) {
        missed.add(Rows.first(counted(chatId, ChannelId.TELEGRAM, Choice.PLAIN), Outcome.FAILED, reason, now));
    }

    void flush() {
        ready.forEach((lane, deliveries) -> {
            holding.releaseEarlier(message, deliveries, lane);
            lane.publish(publisher, deliveries);
        });
        holding.keep(held);
        ledger.record(missed);
        ready.clear();
        held.clear();
        missed.clear();
    }

    Map<ChannelId, Integer> totals() {
        return totals;
    }

    int total(ChannelId channel) {
        return totals.getOrDefault(channel, 0);
    }

    private Delivery counted(long chatId, ChannelId channel, Choice choice) {
        totals.merge(channel, 1, Integer::sum);
        return Delivery.of(message.id(), channel, chatId, choice.listed(), choice.note());
    }
}
