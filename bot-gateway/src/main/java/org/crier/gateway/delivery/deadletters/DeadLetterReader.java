package org.crier.gateway.delivery.deadletters;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.crier.kit.Outages;
import org.crier.kit.topics.BrokerSettings;
import org.crier.model.Topics;

/** Reads the dead-letter topics, each of one partition, without joining a group or moving any offset. */
@Singleton
class DeadLetterReader {
    private static final int PATIENCE_MS = 5000;

    private final BrokerSettings broker;

    DeadLetterReader(BrokerSettings broker) {
        this.broker = broker;
    }

    /** Hands over the last records of each topic's twin one by one, since a single one can have megabytes. */
    void latest(int count, BiConsumer<String, ConsumerRecord<byte[], byte[]>> reader) {
        withConsumer(consumer -> {
            for (String topic : Topics.ALL) {
                read(consumer, topic, end -> end - count, count, record -> reader.accept(topic, record));
            }
        });
    }

    Optional<ConsumerRecord<byte[], byte[]>> at(String topic, long offset) {
        List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
        withConsumer(consumer -> read(consumer, topic, end -> offset, 1, found::add));
        return found.stream().findFirst();
    }

    /** @param start the first offset, given the one that the next record will get */
    private static void read(
            KafkaConsumer<byte[], byte[]> consumer,
            String topic,
            LongUnaryOperator start,
            int count,
            java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> reader) {
        TopicPartition partition = new TopicPartition(Topics.deadLetters(topic), 0);
        List<TopicPartition> only = List.of(partition);
        long end = consumer.endOffsets(only).getOrDefault(partition, 0L);
        long wanted = start.applyAsLong(end);
        long from = Math.max(wanted, consumer.beginningOffsets(only).getOrDefault(partition, 0L));
        long until = Math.min(end, wanted + count);
        consumer.assign(only);
        consumer.seek(partition, from);
        for (long position = from; position < until; position = consumer.position(partition)) {
            List<ConsumerRecord<byte[], byte[]>> records =
                    consumer.poll(Duration.ofMillis(PATIENCE_MS)).records(partition);
            if (records.isEmpty()) {
                throw new Outages.Unavailable("Kafka does not answer", null);
            }
            records.stream().filter(record -> record.offset() < until).forEach(reader);
        }
    }

    /** One at a time, to bound the memory that fetches take. */
    private synchronized void withConsumer(java.util.function.Consumer<KafkaConsumer<byte[], byte[]>> work) {
        Properties settings = broker.settings();
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MS);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            work.accept(consumer);
        } catch (KafkaException e) {
            throw new Outages.Unavailable("The dead letters could not be read: " + e.getMessage(), e);
        }
    }
}
