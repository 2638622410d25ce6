package org.crier.kit.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** The one way in which records are consumed: outages are waited out, and a record that cannot be handled is set aside. */
@Singleton
public class RecordHandler {
    private static final Logger LOG = Logger.getLogger(RecordHandler.class);

    private final KafkaPublisher publisher;
    private final MeterRegistry metrics;
    private volatile boolean stopping;

    RecordHandler(KafkaPublisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.metrics = metrics;
    }

    /**
     * Returns once the record may be acknowledged. Call it from a blocking {@code @Incoming} method.
     *
     * @param handler must be idempotent, since it runs again after an outage or a crash
     * @return false if the record went to the dead-letter topic
     */
    public <T> boolean handle(
            ConsumerRecord<byte[], byte[]> record, Class<T> type, java.util.function.Consumer<T> handler) {
        try {
            T value = Json.read(record.value(), type);
            Outages.waitOut(() -> handler.accept(value));
            return true;
        } catch (InvalidInput invalid) {
            setAside(record, invalid.reason());
        } catch (RuntimeException | StackOverflowError fault) {
            if (stopping || fault instanceof CancellationException) {
                throw fault;
            }
            LOG.error("A record could not be handled", fault);
            setAside(record, "Crier could not handle it: " + fault.getClass().getSimpleName());
        }
        return false;
    }

    void onStop(@Observes @Priority(0) ShutdownEvent stop) {
        stopping = true;
    }

    /** Returns once the record is on its dead-letter topic. */
    public void setAside(ConsumerRecord<byte[], byte[]> record, String reason) {
        String topic = Topics.deadLetters(record.topic());
        ProducerRecord<byte[], byte[]> letter = new ProducerRecord<>(topic, record.key(), record.value());
        letter.headers().add(Topics.REASON_HEADER, reason.getBytes(UTF_8));
        Outages.waitOut(() -> publisher.forward(letter));
        metrics.counter("crier.dead.letters", "topic", record.topic()).increment();
        LOG.warnf("Record %d of %s went to %s: %s", record.offset(), record.topic(), topic, reason);
    }

    /** For a consumer that acknowledges its records itself. */
    @SuppressWarnings("unchecked") // Every consumer reads keys and values as bytes.
    public static ConsumerRecord<byte[], byte[]> recordOf(Message<byte[]> incoming) {
        return incoming.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }
}
