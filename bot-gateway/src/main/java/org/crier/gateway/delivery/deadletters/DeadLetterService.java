package org.crier.gateway.delivery.deadletters;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.topics.KafkaPublisher;
import org.crier.model.Topics;

/** Lists and replays dead letters. A topic cannot drop a record, so those that were dealt with are noted apart. */
@Singleton
public class DeadLetterService {
    @MongoEntity(collection = "SettledDeadLetters")
    record Settled(String id, Instant at) {}

    public static final int MOST_OF_A_TOPIC = 500;
    private static final Pattern ID = Pattern.compile("(.+)_(\\d{1,18})_-?\\d+");

    private final SettledDeadLetterRepository settled;
    private final DeadLetterReader letterReader;
    private final KafkaPublisher publisher;
    private final AuditLog audit;
    private final Clock clock;

    DeadLetterService(
            DeadLetterReader letterReader,
            SettledDeadLetterRepository settled,
            KafkaPublisher publisher,
            AuditLog audit,
            Clock clock) {
        this.settled = settled;
        this.letterReader = letterReader;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    /** Newest first. */
    public List<DeadLetter> waiting() {
        Map<String, DeadLetter> letters = new HashMap<>();
        letterReader.latest(MOST_OF_A_TOPIC, (topic, record) -> {
            DeadLetter letter = DeadLetter.of(topic, record);
            letters.put(letter.id(), letter);
        });
        settled.listByIds(letters.keySet()).forEach(done -> letters.remove(done.id()));
        return letters.values().stream()
                .sorted(Comparator.comparing(DeadLetter::at)
                        .thenComparing(DeadLetter::id)
                        .reversed())
                .toList();
    }

    /** One that fails again comes back as a new dead letter. */
    public DeadLetter replay(String id, Actor actor) {
        return settle(
                id,
                actor,
                "replayed",
                (topic, record) -> publisher.forward(new ProducerRecord<>(topic, record.key(), record.value())));
    }

    public DeadLetter dismiss(String id, Actor actor) {
        return settle(id, actor, "dismissed", (topic, record) -> {});
    }

    private DeadLetter settle(
            String id, Actor actor, String verb, BiConsumer<String, ConsumerRecord<byte[], byte[]>> action) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches() || !Topics.ALL.contains(parts.group(1))) {
            throw ApiException.notFound("dead letter");
        }
        if (settled.findByIdOptional(id).isPresent()) {
            throw new ApiException(ErrorCode.CONFLICT, "This dead letter has been replayed or dismissed already");
        }
        String topic = parts.group(1);
        ConsumerRecord<byte[], byte[]> record = letterReader
                .at(topic, Long.parseLong(parts.group(2)))
                .filter(found -> DeadLetter.of(topic, found).id().equals(id))
                .orElseThrow(() -> ApiException.notFound("dead letter"));
        // Noted only afterwards: a second replay is harmless, and a lost one is not.
        action.accept(topic, record);
        settled.insertIfAbsent(new Settled(id, clock.instant()));
        DeadLetter letter = DeadLetter.of(topic, record);
        audit.record(id, actor, verb, "a dead letter of " + topic + ": " + letter.reason());
        return letter;
    }
}
