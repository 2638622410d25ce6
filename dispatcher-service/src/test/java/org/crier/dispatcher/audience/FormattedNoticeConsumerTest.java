package org.crier.dispatcher.audience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.crier.kit.topics.RecordHandler;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FormattedNoticeConsumerTest {
    private static final Personal LIST = new Personal("", "", List.of(new Personal.Listed("22103001", "", false)));

    @Inject
    RecordHandler handler;

    private final CompletableFuture<Boolean> broadcastMayEnd = new CompletableFuture<>();
    private final List<String> served = new CopyOnWriteArrayList<>();
    private final List<String> acknowledged = new CopyOnWriteArrayList<>();
    private FormattedNoticeConsumer consumer;

    @BeforeEach
    void beginALongBroadcast() throws InterruptedException {
        consumer = new FormattedNoticeConsumer(
                handler, new FanOutService(null, null, null, null, null, null, null, null, null, null, null) {
                    @Override
                    public void fanOut(FormattedNotice message) {
                        broadcastMayEnd.join();
                        served.add(message.id());
                    }

                    @Override
                    public void fanOutToListed(FormattedNotice message) {
                        served.add("those on " + message.id());
                    }
                });
        read("broadcast", null, null);
    }

    @AfterEach
    void stop() {
        consumer.onStop(null);
    }

    @Test
    void listedStudentsDoNotWaitForIt() throws InterruptedException {
        read("list", LIST, null);

        assertThat(served).containsExactly("those on list");
        assertThat(acknowledged).isEmpty();
        endTheBroadcast("broadcast", "list");
        assertThat(served).containsExactly("those on list", "broadcast", "list");
    }

    @Test
    void noListOvertakesACorrection() throws InterruptedException {
        read("correction", LIST, new Revision("earlier", Revision.Kind.WHOLE, null));
        read("list", LIST, null);

        endTheBroadcast("broadcast", "correction", "list");
        assertThat(served).containsExactly("broadcast", "correction", "list");
    }

    private void endTheBroadcast(String... thenAcknowledged) {
        broadcastMayEnd.complete(true);
        await().untilAsserted(() -> assertThat(acknowledged).containsExactlyInAnyOrder(thenAcknowledged));
    }

    private void read(String id, Personal personal, Revision revision) throws InterruptedException {
        FormattedNotice message = new FormattedNotice(
                id,
                new Audience.Subscribers(),
                null,
                id,
                List.of(),
                List.of(),
                Set.of(),
                null,
                personal,
                revision,
                null);
        byte[] json = Json.bytes(message);
        ConsumerRecord<byte[], byte[]> record = new ConsumerRecord<>(Topics.FORMATTED_NOTICES, 0, 0, null, json);
        consumer.on(Message.of(json)
                        .addMetadata(new IncomingKafkaRecordMetadata<>(record, Topics.FORMATTED_NOTICES))
                        .withAck(() -> {
                            acknowledged.add(id);
                            return CompletableFuture.completedFuture(null);
                        }))
                .toCompletableFuture()
                .join();
    }
}
