package org.crier.kit.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** Publishes through one emitter, whose records name their topic, so that a service has one producer and not one a topic. */
@Singleton
public class KafkaPublisher implements Publisher {
    private static final String CHANNEL = "records";
    /** Above the producer's own limits, so that its reason is the one heard. */
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    private final MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter;
    private final KafkaClientService clients;

    KafkaPublisher(
            @Channel(CHANNEL) MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter, KafkaClientService clients) {
        this.emitter = emitter;
        this.clients = clients;
    }

    @Override
    public void publish(String topic, String key, Object value) {
        forward(encode(topic, key, value));
    }

    /** For records that are passed on as they came, such as dead letters. */
    public void forward(ProducerRecord<byte[], byte[]> record) {
        try {
            emitter.send(record).await().atMost(TIMEOUT);
        } catch (RuntimeException failure) {
            throw explain(failure);
        }
    }

    /** Straight to the emitter's producer: its channel would hand each record to another thread. */
    @Override
    public void publishAll(String topic, List<Keyed> records) {
        Producer<byte[], byte[]> producer = Optional.ofNullable(clients.<byte[], byte[]>getProducer(CHANNEL))
                .orElseThrow(() -> new Outages.Unavailable("Kafka is not connected yet", null))
                .unwrap();
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (Keyed record : records) {
                Future<RecordMetadata> receipt = producer.send(encode(topic, record.key(), record.value()));
                if (receipt.isDone()) {
                    receipt.get(); // A broker that is away fails the first; the others need not each wait to learn it.
                }
                receipts.add(receipt);
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | KafkaException failure) {
            throw explain(failure);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw explain(e);
        }
    }

    private static ProducerRecord<byte[], byte[]> encode(String topic, String key, Object value) {
        return new ProducerRecord<>(topic, key.getBytes(UTF_8), Json.bytes(value));
    }

    private static RuntimeException explain(Exception failure) {
        if (Thread.currentThread().isInterrupted()) {
            return new CancellationException("stopping");
        }
        return failure instanceof RecordTooLargeException || failure.getCause() instanceof RecordTooLargeException
                ? new InvalidInput("the record is larger than the topic allows")
                : new Outages.Unavailable("Kafka did not take the record: " + failure.getMessage(), failure);
    }
}
