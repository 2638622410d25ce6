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
public class ParkedDeliveryRepository implements RecordRepository<ParkedDeliveryRepository.ParkedDeliveries, String> {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** At the longest wait, a little over a day. */
    private static final int MOST_TRIES = 1500;

    /** @param strikes how often the first delivery has been put back */
    @MongoEntity(collection = "ParkedDeliveries")
    record ParkedDeliveries(
            String id,
            ChannelId channel,
            DeliveryLane lane,
            long chatId,
            int partition,
            Instant dueAt,
            int strikes,
            List<Delivery> deliveries) {
        QueuedDelivery first() {
            return new QueuedDelivery(deliveries.get(0), lane, partition, true);
        }

        boolean exhausted() {
            return strikes >= MOST_TRIES;
        }
    }

    private final Clock clock;

    public ParkedDeliveryRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("channel", "dueAt").indexed("chatId");
    }

    static String idOf(QueuedDelivery queued) {
        return queued.delivery().channelId().wireName() + "/" + queued.lane() + "/"
                + queued.delivery().chatId();
    }

    Map<String, ParkedDeliveries> parkedByChat(List<QueuedDelivery> queuedDeliveries) {
        return listByIds(queuedDeliveries.stream()
                        .map(ParkedDeliveryRepository::idOf)
                        .toList())
                .stream()
                .collect(Collectors.toMap(ParkedDeliveries::id, parked -> parked));
    }

    List<ParkedDeliveries> due(ChannelId channel, Set<Integer> partitions, int most) {
        Bson ours = Filters.and(
                Filters.eq("channel", channel.wireName()),
                Filters.lte("dueAt", clock.instant()),
                Filters.in("partition", partitions));
        return listRange(ours, Sorts.ascending("dueAt"), 0, most);
    }

    void park(QueuedDelivery queued, @Nullable ParkedDeliveries parked, Duration atLeast) {
        int strikes = parked == null ? 1 : parked.strikes() + 1;
        long seconds = Math.max(atLeast.toSeconds(), Math.min(1L << Math.min(strikes, 10), LONGEST_WAIT.toSeconds()));
        save(
                queued,
                clock.instant().plusSeconds(seconds),
                strikes,
                parked == null ? List.of(queued.delivery()) : parked.deliveries());
    }

    void queueBehind(QueuedDelivery queued, ParkedDeliveries parked) {
        save(
                queued,
                parked.dueAt(),
                parked.strikes(),
                Stream.concat(parked.deliveries().stream(), Stream.of(queued.delivery()))
                        .distinct()
                        .toList());
    }

    /** Takes the first delivery out, and returns the next. */
    Optional<QueuedDelivery> advance(QueuedDelivery queued, ParkedDeliveries parked) {
        if (parked.deliveries().size() == 1) {
            deleteById(parked.id());
            return Optional.empty();
        }
        return Optional.of(save(
                        queued,
                        clock.instant(),
                        0,
                        parked.deliveries().subList(1, parked.deliveries().size()))
                .first());
    }

    public long erase(long chatId) {
        return delete(Filters.eq("chatId", chatId));
    }

    private ParkedDeliveries save(QueuedDelivery queued, Instant dueAt, int strikes, List<Delivery> deliveries) {
        Delivery delivery = queued.delivery();
        ParkedDeliveries parked = new ParkedDeliveries(
                idOf(queued),
                delivery.channelId(),
                queued.lane(),
                delivery.chatId(),
                queued.partition(),
                dueAt,
                strikes,
                deliveries);
        persistOrUpdate(parked);
        return parked;
    }

    boolean anyOf(ChannelId channel) {
        return find(Filters.eq("channel", channel.wireName()))
                .firstResultOptional()
                .isPresent();
    }
}
