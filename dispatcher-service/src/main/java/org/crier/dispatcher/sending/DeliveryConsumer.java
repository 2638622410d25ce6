package org.crier.dispatcher.sending;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.ChannelId;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a worker from both lanes. It uses Kafka's own consumer, because outcomes come out of order and each
 * partition needs its own small window: that keeps memory flat whatever the audience, and many chats in reach at once.
 */
final class DeliveryConsumer implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(DeliveryConsumer.class);
    private static final int WINDOW = 300;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration IDLE_POLL = Duration.ofSeconds(10);
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** @param queued null for a record that is another channel's, or unreadable */
    private record Taken(long offset, @Nullable QueuedDelivery queued) {
        boolean done() {
            return queued == null || queued.done();
        }
    }

    private final ChannelId channel;
    private final Set<ChannelId> known;
    private final ChannelWorker worker;
    private final RecordHandler handler;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Deque<Taken>> taken = new HashMap<>();
    private final Thread thread;
    private volatile long backlog;

    DeliveryConsumer(
            ChannelId channel,
            Set<ChannelId> known,
            ChannelWorker worker,
            RecordHandler handler,
            Properties settings,
            String instance) {
        this.channel = channel;
        this.known = known;
        this.worker = worker;
        this.handler = handler;
        settings.putAll(Map.of(
                ConsumerConfig.GROUP_ID_CONFIG,
                "dispatcher-" + channel.wireName(),
                ConsumerConfig.GROUP_INSTANCE_ID_CONFIG,
                instance,
                ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                false,
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest",
                // Gives a replica the same partitions of both lanes, and so all deliveries of a chat.
                ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG,
                RangeAssignor.class.getName(),
                ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                WINDOW,
                ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
                64 * 1024,
                // A partition that is resumed meanwhile waits this long, so the windows must hold as much work.
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                worker.capacity() > WINDOW / 5 ? 2000 : 5000));
        this.consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        this.thread = new Thread(this::run, "delivery-consumer-" + channel.wireName());
        thread.setDaemon(true);
        thread.start();
    }

    /** Deliveries in this replica's partitions that are not done. */
    long backlog() {
        return backlog;
    }

    boolean running() {
        return thread.isAlive() && worker.running();
    }

    void askToStop() {
        consumer.wakeup();
    }

    void awaitStop() throws InterruptedException {
        thread.join(PATIENCE.multipliedBy(2).toMillis());
        worker.close();
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        worker.own(consumer.assignment().stream().map(TopicPartition::partition).collect(Collectors.toSet()));
    }

    /** What is done but not yet acknowledged is read again by the next owner, whom the ledger then tells. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        worker.handOver(PATIENCE);
        acknowledge();
        taken.clear();
    }

    private void run() {
        consumer.subscribe(List.of(Topics.URGENT_DELIVERIES, Topics.DELIVERIES), this);
        try {
            while (true) {
                take(consumer.poll(taken.values().stream().allMatch(Deque::isEmpty) ? IDLE_POLL : POLL));
                acknowledge();
                regulate();
            }
        } catch (WakeupException askedToStop) {
            LOG.debug("Stopped");
        } catch (RuntimeException fault) {
            LOG.error("Deliveries are no longer read; the service needs a restart", fault);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ofMillis(500))
                    .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        }
    }

    private void take(ConsumerRecords<byte[], byte[]> records) {
        List<QueuedDelivery> queuedDeliveries = new ArrayList<>();
        for (TopicPartition partition : records.partitions()) {
            Deque<Taken> window = taken.computeIfAbsent(partition, unused -> new ArrayDeque<>());
            for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
                QueuedDelivery queued = read(record)
                        .filter(delivery -> delivery.channelId().equals(channel))
                        .map(delivery ->
                                new QueuedDelivery(delivery, DeliveryLane.of(record.topic()), record.partition()))
                        .orElse(null);
                window.add(new Taken(record.offset(), queued));
                if (queued != null) {
                    queuedDeliveries.add(queued);
                }
            }
        }
        if (!queuedDeliveries.isEmpty()) {
            worker.add(queuedDeliveries);
        }
    }

    /** Telegram's consumer reads every record, and sets an unreadable one aside. Another reads only what may be its own. */
    private Optional<Delivery> read(ConsumerRecord<byte[], byte[]> record) {
        boolean readsAll = channel.equals(ChannelId.TELEGRAM);
        if (!readsAll && (record.value() == null || !new String(record.value(), UTF_8).contains(channel.wireName()))) {
            return Optional.empty();
        }
        try {
            Delivery delivery = Json.read(record.value(), Delivery.class);
            InvalidInput.unless(known.contains(delivery.channelId()), "channel is not one that this dispatcher has");
            return Optional.of(delivery);
        } catch (InvalidInput invalid) {
            if (readsAll) {
                handler.setAside(record, invalid.reason());
            }
            return Optional.empty();
        }
    }

    private void acknowledge() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        taken.forEach((partition, window) -> {
            long next = -1;
            while (!window.isEmpty() && window.element().done()) {
                next = window.remove().offset() + 1;
            }
            if (next >= 0) {
                offsets.put(partition, new OffsetAndMetadata(next));
            }
        });
        if (!offsets.isEmpty()) {
            // A commit that fails is made up for by the next, or by the ledger.
            consumer.commitAsync(offsets, (committed, failure) -> LOG.debug("Committed offsets", failure));
        }
    }

    private void regulate() {
        long waiting = 0;
        for (TopicPartition partition : consumer.assignment()) {
            long open = taken.getOrDefault(partition, new ArrayDeque<>(0)).stream()
                    .filter(each -> !each.done())
                    .count();
            if (open >= WINDOW) {
                consumer.pause(List.of(partition));
            } else {
                consumer.resume(List.of(partition));
            }
            waiting += open + (open == 0 ? 0 : consumer.currentLag(partition).orElse(0));
        }
        backlog = waiting;
    }
}
