package org.crier.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crier.model.Json;
import org.crier.model.Topics;

/** The broker, as any outside program would use it. */
public record Kafka(String address) {
    /** Without a key or a header. Text goes as it is, anything else as JSON. */
    public void send(String topic, Object... values) {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            for (Object value : values) {
                producer.send(new ProducerRecord<>(topic, value instanceof String text ? text : Json.text(value)))
                        .get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Everything that is on the topic now. */
    public List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(each -> new TopicPartition(topic, each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    public <T> List<T> read(String topic, Class<T> type) {
        return read(topic).stream()
                .map(record -> Json.read(record.value(), type))
                .toList();
    }

    /** Why each record of this topic's dead-letter twin is there. */
    public List<String> deadLetterReasons(String topic) {
        return read(Topics.deadLetters(topic)).stream()
                .map(record -> new String(
                        record.headers().lastHeader(Topics.REASON_HEADER).value(), UTF_8))
                .toList();
    }

    Map<String, Object> settings() {
        return Map.of("bootstrap.servers", address);
    }
}
