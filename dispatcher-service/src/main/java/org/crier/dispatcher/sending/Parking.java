package org.crier.dispatcher.sending;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Channel;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Deliveries that failed for a passing reason. Later ones for the same chat queue up behind them, which keeps the order. */
@Singleton
public class Parking {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** At the longest wait, a little over a day. */
    private static final int MOST_STRIKES = 1500;

    /** @param strikes how often the first delivery has been put back */
    record Spot(
            String id,
            Channel channel,
            Lane lane,
            long chatId,
            int partition,
            Instant dueAt,
            int strikes,
            List<Delivery> deliveries) {
        Parcel first() {
            return new Parcel(deliveries.get(0), lane, partition, true);
        }

        boolean exhausted() {
            return strikes >= MOST_STRIKES;
        }
    }

    private final Store<Spot> store;
    private final Clock clock;

    public Parking(Database database, Clock clock) {
        this.store = database.store("ParkedDeliveries", Spot.class)
                .indexed("channel", "dueAt")
                .indexed("chatId");
        this.clock = clock;
    }

    static String spotOf(Parcel parcel) {
        return parcel.delivery().channel().wireName() + "/" + parcel.lane() + "/"
                + parcel.delivery().chatId();
    }

    Map<String, Spot> spots(List<Parcel> parcels) {
        return store.getAll(parcels.stream().map(Parking::spotOf).toList()).stream()
                .collect(Collectors.toMap(Spot::id, spot -> spot));
    }

    List<Spot> due(Channel channel, Set<Integer> partitions, int most) {
        Bson ours = Filters.and(
                Filters.eq("channel", channel.wireName()),
                Filters.lte("dueAt", clock.instant()),
                Filters.in("partition", partitions));
        return store.find(ours, Sorts.ascending("dueAt"), 0, most);
    }

    void park(Parcel parcel, @Nullable Spot spot, Duration atLeast) {
        int strikes = spot == null ? 1 : spot.strikes() + 1;
        long seconds = Math.max(atLeast.toSeconds(), Math.min(1L << Math.min(strikes, 10), LONGEST_WAIT.toSeconds()));
        save(
                parcel,
                clock.instant().plusSeconds(seconds),
                strikes,
                spot == null ? List.of(parcel.delivery()) : spot.deliveries());
    }

    void queueBehind(Parcel parcel, Spot spot) {
        save(
                parcel,
                spot.dueAt(),
                spot.strikes(),
                Stream.concat(spot.deliveries().stream(), Stream.of(parcel.delivery()))
                        .distinct()
                        .toList());
    }

    /** Takes the first delivery out, and returns the next. */
    Optional<Parcel> advance(Parcel parcel, Spot spot) {
        if (spot.deliveries().size() == 1) {
            store.delete(spot.id());
            return Optional.empty();
        }
        return Optional.of(save(
                        parcel,
                        clock.instant(),
                        0,
                        spot.deliveries().subList(1, spot.deliveries().size()))
                .first());
    }

    public long erase(long chatId) {
        return store.deleteAll(Filters.eq("chatId", chatId));
    }

    private Spot save(Parcel parcel, Instant dueAt, int strikes, List<Delivery> deliveries) {
        Delivery delivery = parcel.delivery();
        Spot spot = new Spot(
                spotOf(parcel),
                delivery.channel(),
                parcel.lane(),
                delivery.chatId(),
                parcel.partition(),
                dueAt,
                strikes,
                deliveries);
        store.put(spot);
        return spot;
    }
}
