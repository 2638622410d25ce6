package org.crier.dispatcher.sending;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import io.quarkus.mongodb.panache.common.MongoEntity;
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
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.ChannelId;
import org.jspecify.annotations.Nullable;

/** Deliveries that failed for a passing reason. Later ones for the same chat queue up behind them, which keeps the order. */
@Singleton
public class Parking implements RecordRepository<Parking.Spot, String> {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** At the longest wait, a little over a day. */
    private static final int MOST_STRIKES = 1500;

    /** @param strikes how often the first delivery has been put back */
    @MongoEntity(collection = "ParkedDeliveries")
    record Spot(
            String id,
            ChannelId channel,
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

    private final Clock clock;

    public Parking(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("channel", "dueAt").indexed("chatId");
    }

    static String spotOf(Parcel parcel) {
        return parcel.delivery().channelId().wireName() + "/" + parcel.lane() + "/"
                + parcel.delivery().chatId();
    }

    Map<String, Spot> spots(List<Parcel> parcels) {
        return listByIds(parcels.stream().map(Parking::spotOf).toList()).stream()
                .collect(Collectors.toMap(Spot::id, spot -> spot));
    }

    List<Spot> due(ChannelId channel, Set<Integer> partitions, int most) {
        Bson ours = Filters.and(
                Filters.eq("channel", channel.wireName()),
                Filters.lte("dueAt", clock.instant()),
                Filters.in("partition", partitions));
        return listRange(ours, Sorts.ascending("dueAt"), 0, most);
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
            deleteById(spot.id());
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
        return delete(Filters.eq("chatId", chatId));
    }

    private Spot save(Parcel parcel, Instant dueAt, int strikes, List<Delivery> deliveries) {
        Delivery delivery = parcel.delivery();
        Spot spot = new Spot(
                spotOf(parcel),
                delivery.channelId(),
                parcel.lane(),
                delivery.chatId(),
                parcel.partition(),
                dueAt,
                strikes,
                deliveries);
        persistOrUpdate(spot);
        return spot;
    }
}
