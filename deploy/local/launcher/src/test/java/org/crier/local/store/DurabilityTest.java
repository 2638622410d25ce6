package org.crier.local.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bson.Document;
import org.crier.local.embedded.EmbeddedKafka;
import org.crier.local.embedded.HaltingStorageListener;
import org.crier.sandbox.rig.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The JVM's flight recorder shows which files are really forced to disk, and when. */
class DurabilityTest {
    static final HaltingStorageListener LISTENER = new HaltingStorageListener(System.err::println);

    @TempDir
    Path folder;

    @Test
    void aWriteIsOnTheDiskBeforeItIsAcknowledged() throws Throwable {
        try (CrashingStore store = new CrashingStore(folder)) {
            MongoCollection<Document> rows = store.database().getCollection("Rows");

            assertThat(forced(
                            "journal",
                            () -> IntStream.range(0, 20).forEach(id -> rows.insertOne(new Document("_id", id)))))
                    .isGreaterThanOrEqualTo(20);
        }
    }

    @Test
    void oneCallToTheDiskServesAllWritesBeforeIt() throws Throwable {
        try (Maps maps = new Maps(folder, LISTENER)) {
            List<Long> waiting = new ArrayList<>();
            for (String key : List.of("a", "b", "c")) {
                maps.write(List.of(new Journal.Change("rows", key, new byte[1])));
                waiting.add(maps.flush());
            }

            assertThat(forced("journal", () -> waiting.forEach(maps::force))).isOne();
        }
    }

    @Test
    void aRecordIsOnTheDiskBeforeTheBrokerAcknowledgesIt() throws Throwable {
        int port = Rig.freePort();
        Map<String, Object> address = Map.of("bootstrap.servers", EmbeddedKafka.address(port));
        try (EmbeddedKafka broker = new EmbeddedKafka(folder, port, new Properties(), LISTENER);
                Admin admin = Admin.create(address);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(address, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic("notices", 1, (short) 1)))
                    .all()
                    .get();

            assertThat(forced(
                            "notices-0/00000000000000000000.log",
                            () -> producer.send(new ProducerRecord<>("notices", "a notice"))
                                    .get()))
                    .isPositive();
        }
    }

    @Test
    void writesAfterATornTailSurviveTheNextCrash() throws IOException {
        try (CrashingStore store = new CrashingStore(folder)) {
            store.database().getCollection("Rows").insertOne(new Document("_id", 1));
            store.restartAfterCleanStop(new byte[] {0, 0, 0, 90, 1, 2, 3, 4, 5, 6});
            store.database().getCollection("Rows").insertOne(new Document("_id", 2));
            store.restartAfterKill(new byte[0]);

            assertThat(store.database().getCollection("Rows").find())
                    .containsExactly(new Document("_id", 1), new Document("_id", 2));
        }
    }

    /** How often the file had been forced by the time that the work returned. */
    private long forced(String file, Executable work) throws Throwable {
        Path events = Files.createTempFile(folder, "events", ".jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            work.execute();
            recording.stop();
            recording.dump(events);
        }
        return RecordingFile.readAllEvents(events).stream()
                .filter(event -> event.getEventType().getName().equals("jdk.FileForce"))
                .filter(event -> String.valueOf(event.getString("path")).endsWith(file))
                .count();
    }
}
