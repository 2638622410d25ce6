package org.crier.local.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crier.local.setup.Ports;
import org.crier.sandbox.rig.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedKafkaTest {
    private static final TopicPartition NOTICES = new TopicPartition("notices", 0);
    private static final HaltingStorageListener LISTENER = new HaltingStorageListener(System.err::println);

    @TempDir
    Path folder;

    private final int port = Rig.freePort();
    private final Map<String, Object> address = Map.of("bootstrap.servers", EmbeddedKafka.address(port));

    @Test
    void writesDeletesAndRestarts() throws Exception {
        try (EmbeddedKafka broker = start();
                Admin admin = Admin.create(address);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(address, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic(NOTICES.topic(), 1, (short) 1)))
                    .all()
                    .get();
            for (String notice : List.of("first", "second", "third")) {
                producer.send(new ProducerRecord<>(NOTICES.topic(), notice)).get();
            }
            admin.deleteRecords(Map.of(NOTICES, RecordsToDelete.beforeOffset(1)))
                    .all()
                    .get();
        }
        try (EmbeddedKafka broker = start();
                Admin admin = Admin.create(address)) {
            assertThat(offset(admin, OffsetSpec.earliest())).isEqualTo(1);
            assertThat(offset(admin, OffsetSpec.latest())).isEqualTo(3);
        }
    }

    @Test
    void takesAnotherPortForItsControllerWhenThatIsTaken() throws Exception {
        try (ServerSocket other = new ServerSocket(0, 1, Ports.loopback())) {
            Deque<Integer> offered = new ArrayDeque<>(List.of(other.getLocalPort(), Rig.freePort()));

            try (EmbeddedKafka broker = new EmbeddedKafka(folder, port, offered::pop, new Properties(), LISTENER);
                    Admin admin = Admin.create(address)) {
                assertThat(admin.describeCluster().nodes().get()).hasSize(1);
                assertThat(offered).isEmpty();
            }
        }
    }

    private EmbeddedKafka start() throws Exception {
        return new EmbeddedKafka(folder, port, new Properties(), LISTENER);
    }

    private static long offset(Admin admin, OffsetSpec which) throws Exception {
        return admin.listOffsets(Map.of(NOTICES, which))
                .partitionResult(NOTICES)
                .get()
                .offset();
    }
}
