package org.crier.local.store;

import static com.mongodb.client.model.Filters.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.local.embedded.EmbeddedMongo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStoreTest {
    @TempDir
    Path folder;

    private EmbeddedMongo server;
    private MongoClient client;

    @BeforeEach
    void start() throws IOException {
        open(folder.resolve("first"));
    }

    private void open(Path data) throws IOException {
        server = new EmbeddedMongo(data, 0);
        client = MongoClients.create(server.connectionString());
    }

    @AfterEach
    void stop() {
        client.close();
        server.close();
    }

    private MongoCollection<Document> collection(String name) {
        return client.getDatabase("crier").getCollection(name);
    }

    @Test
    void keepsEveryAcknowledgedWriteWhenKilled() throws IOException {
        collection("Rows").createIndex(Indexes.ascending("state"));
        IntStream.range(0, 200)
                .forEach(id -> collection("Rows").insertOne(new Document("_id", id).append("state", "new")));
        collection("Rows").updateOne(eq("_id", 7L), Updates.set("state", "sent"));
        collection("Rows").deleteOne(eq("_id", 8.0));

        // What kill -9 leaves: the files as they are, and half of a write that was under way.
        Path left = Files.createDirectory(folder.resolve("left"));
        for (String file : List.of("journal", "store.mv")) {
            Files.copy(folder.resolve("first").resolve(file), left.resolve(file));
        }
        Files.write(left.resolve("journal"), new byte[] {0, 0, 0, 90, 1, 2, 3, 4, 5, 6}, StandardOpenOption.APPEND);
        stop();
        open(left);

        assertThat(collection("Rows").countDocuments(eq("state", "new"))).isEqualTo(198);
        assertThat(ids(collection("Rows").find(eq("state", "sent")))).containsExactly(7);
    }

    @Test
    void findsThroughAnIndexWhatAScanFinds() {
        Random random = new Random(5);
        List<Object> values = Arrays.asList(
                -3,
                0L,
                2.5,
                7,
                Long.MAX_VALUE - 1,
                Long.MAX_VALUE,
                "",
                "a",
                "a\0b",
                "ab",
                "b",
                true,
                null,
                Date.from(Instant.EPOCH.minusSeconds(9)),
                Date.from(Instant.EPOCH),
                List.of("a", "b"));
        Supplier<Object> any = () -> values.get(random.nextInt(values.size()));
        collection("Rows").createIndex(Indexes.ascending("indexed"));
        for (int write = 0; write < 900; write++) {
            Object value = any.get();
            collection("Rows")
                    .replaceOne(
                            eq("_id", random.nextInt(300)),
                            new Document("indexed", value).append("scanned", value),
                            new ReplaceOptions().upsert(true));
        }

        for (Object value : values) {
            Object other = any.get();
            Stream.<Function<String, Bson>>of(
                            field -> eq(field, value),
                            field -> in(field, Arrays.asList(value, other, "b")),
                            field -> gt(field, value),
                            field -> and(eq(field, "a"), eq(field, "b")),
                            field -> lte(field, value),
                            field -> and(gte(field, value), ne(field, other), gt("_id", 20)),
                            field -> regex(field, "^a"))
                    .forEach(filter -> assertThat(ids(collection("Rows").find(filter.apply("indexed"))))
                            .as("%s", filter.apply("indexed"))
                            .containsExactlyInAnyOrderElementsOf(
                                    ids(collection("Rows").find(filter.apply("scanned")))));
        }
    }

    @Test
    void sortsPagesAndReadsInBatches() {
        collection("Rows")
                .insertMany(IntStream.range(-1500, 1500)
                        .mapToObj(id -> new Document("_id", id).append("rank", new Document("of", -id)))
                        .toList());

        assertThat(ids(collection("Rows")
                        .find()
                        .sort(Sorts.ascending("rank.of"))
                        .skip(2)
                        .limit(2)))
                .containsExactly(1497, 1496);
        assertThat(ids(collection("Rows")
                        .find(gt("_id", -2))
                        .sort(Sorts.ascending("_id"))
                        .limit(3)))
                .containsExactly(-1, 0, 1);
        assertThat(ids(collection("Rows").find().batchSize(70))).hasSize(3000).doesNotHaveDuplicates();
        assertThat(collection("Rows").deleteMany(gte("rank.of", -1000)).getDeletedCount())
                .isEqualTo(2501);
    }

    @Test
    void changesEachDocumentOnceWhileItsIndexMoves() {
        collection("Rows").createIndex(Indexes.ascending("n"));
        collection("Rows")
                .insertMany(IntStream.range(0, 100)
                        .mapToObj(id -> new Document("_id", id).append("n", id))
                        .toList());

        assertThat(collection("Rows")
                        .updateMany(gte("n", 90), Updates.inc("n", 1))
                        .getModifiedCount())
                .isEqualTo(10);
        assertThat(ids(collection("Rows").find(gte("n", 100)))).containsExactly(99);
    }

    @Test
    void refusesATakenKey() {
        collection("Rows").createIndex(Indexes.ascending("name"), new IndexOptions().unique(true));
        collection("Rows").insertOne(new Document("_id", 1).append("name", "Ira"));

        for (Document twin : List.of(new Document("_id", 1L), new Document("_id", 2).append("name", "Ira"))) {
            assertThatThrownBy(() -> collection("Rows").insertOne(twin)).hasMessageContaining("E11000");
        }
    }

    @Test
    void usesTheSpaceOfOverwrittenDataAgain() throws IOException {
        Random random = new Random(1);
        try (Maps maps = new Maps(folder.resolve("churn"), DurabilityTest.LISTENER)) {
            for (int write = 0; write < 60_000; write++) {
                byte[] value = new byte[1000];
                random.nextBytes(value);
                maps.write(List.of(new Journal.Change("rows", "key" + random.nextInt(2000), value)));
                if (write % 500 == 0) {
                    maps.checkpoint();
                }
            }
            assertThat(maps.fileSize()).as("2 MB, written 30 times").isLessThan(20 << 20);
        }
    }

    private static List<Object> ids(FindIterable<Document> found) {
        return found.map(document -> document.get("_id")).into(new ArrayList<>());
    }
}
