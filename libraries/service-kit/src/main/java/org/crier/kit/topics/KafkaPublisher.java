package org.crier.kit.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Topics;

@Singleton
public class KafkaPublisher implements Publisher {
    private final KafkaProducer<byte[], byte[]> producer;

    KafkaPublisher(Broker broker) {
        Properties settings = broker.settings();
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 3);
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.MAX_RECORD_BYTES);
        settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 2L * Topics.MAX_RECORD_BYTES);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 5000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 8000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 10_000);
        this.producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @Override
    public void publishAll(String topic, List<Keyed> records) {
        publishRaw(records.stream()
                .map(record -> new ProducerRecord<>(topic, record.key().getBytes(UTF_8), Json.bytes(record.value())))
                .toList());
    }

    /** For records that are passed on as they came, such as dead letters. */
    public void publishRaw(List<ProducerRecord<byte[], byte[]>> records) {
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (ProducerRecord<byte[], byte[]> record : records) {
                Future<RecordMetadata> receipt = producer.send(record);
                if (receipt.isDone()) {
                    receipt.get(); // A broker that is away fails the first; the others need not each wait to learn it.
                }
                receipts.add(receipt);
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | KafkaException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                throw new InvalidInput("the record is larger than the topic allows");
            }
            throw new Outages.Unavailable("Kafka did not take the record: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
