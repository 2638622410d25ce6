package org.crier.kit.topics;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.eclipse.microprofile.config.Config;

/** Looks through the records that wait for one of this service's channels, without joining its group or moving its offset. */
@Singleton
public class TopicBacklog {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int FETCH_BYTES = 512 * 1024;

    private final BrokerSettings broker;
    private final Config config;

    TopicBacklog(BrokerSettings broker, Config config) {
        this.broker = broker;
        this.config = config;
    }

    /**
     * Finds the first wanted record that the channel has not acknowledged. One search runs at a time, which bounds the
     * memory that fetches take.
     *
     * @param topic has one partition, and is also the name of the channel
     */
    public synchronized <T> Optional<T> find(String topic, Class<T> type, Predicate<T> wanted) {
        TopicPartition partition = new TopicPartition(topic, 0);
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings(topic), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
            for (long position = consumer.position(partition); position < end; ) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(PATIENCE)) {
                    Optional<T> found = read(record, type).filter(wanted);
                    if (found.isPresent()) {
                        return found;
                    }
                }
                if (consumer.position(partition) == position) {
                    throw new Outages.Unavailable("Kafka does not answer", null);
                }
                position = consumer.position(partition);
            }
            return Optional.empty();
        } catch (KafkaException e) {
            throw new Outages.Unavailable(topic + " could not be read: " + e.getMessage(), e);
        }
    }

    /** With the channel's group id, the consumer starts where that group has got to. */
    private Properties settings(String topic) {
        Properties settings = broker.settings();
        settings.put(
                ConsumerConfig.GROUP_ID_CONFIG,
                config.getValue("mp.messaging.incoming." + topic + ".group.id", String.class));
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, FETCH_BYTES);
        return settings;
    }

    /** The channel itself reports an unreadable record when it comes to it. */
    private static <T> Optional<T> read(ConsumerRecord<byte[], byte[]> record, Class<T> type) {
        try {
            return Optional.of(Json.read(record.value(), type));
        } catch (InvalidInput unreadable) {
            return Optional.empty();
        }
    }
}
