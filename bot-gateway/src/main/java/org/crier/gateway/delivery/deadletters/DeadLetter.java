package org.crier.gateway.delivery.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.crier.model.Topics;

/**
 * A record that a service set aside.
 *
 * @param id topic, offset and time; the time tells it from a record at the same offset of a topic that was made anew
 * @param topic where it came from, and where a replay puts it
 */
public record DeadLetter(String id, String topic, Instant at, String reason, int bytes, String excerpt) {
    private static final int EXCERPT_BYTES = 1000;

    static DeadLetter of(String topic, ConsumerRecord<byte[], byte[]> record) {
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        Header reason = record.headers().lastHeader(Topics.REASON_HEADER);
        return new DeadLetter(
                topic + "_" + record.offset() + "_" + record.timestamp(),
                topic,
                Instant.ofEpochMilli(record.timestamp()),
                reason == null || reason.value() == null ? "No reason was given" : new String(reason.value(), UTF_8),
                value.length,
                new String(value, 0, Math.min(value.length, EXCERPT_BYTES), UTF_8)
                        + (value.length > EXCERPT_BYTES ? "…" : ""));
    }
}
