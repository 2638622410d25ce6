package org.crier.local.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.bson.Document;
import org.crier.sandbox.rig.Rig;
import org.crier.testing.programs.Mongod;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the same operations on the embedded database and on a real MongoDB. {@code -Dstore.seeds=500} tries more. */
class SameAsMongoDbTest {
    private static final int OPERATIONS = 600;

    @AutoClose
    private static Mongod mongod;

    @AutoClose
    private static MongoClient real;

    @BeforeAll
    static void start() {
        mongod = new Mongod(Rig.freePort());
        real = MongoClients.create(mongod.url());
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("store.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void answersAlikeAcrossRestartsAndTornJournals(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed);
        RandomOperations operations = new RandomOperations(random);
        MongoCollection<Document> expected = real.getDatabase("seed" + seed).getCollection("Rows");
        try (CrashingStore store = new CrashingStore(folder)) {
            for (int step = 0; step < OPERATIONS; step++) {
                RandomOperations.Operation operation = operations.next();
                MongoCollection<Document> rows = store.database().getCollection("Rows");
                assertThat(answer(operation, rows))
                        .as("step %d: %s", step, operation.description())
                        .isEqualTo(answer(operation, expected));
                if (random.nextInt(50) == 0) {
                    restart(store, random);
                }
                assertThat(RandomOperations.counted(
                                store.database().getCollection("Rows").find()))
                        .as("the documents after step %d: %s", step, operation.description())
                        .isEqualTo(RandomOperations.counted(expected.find()));
            }
        }
        expected.drop();
    }

    private static void restart(CrashingStore store, Random random) throws IOException {
        byte[] tail = random.nextBoolean() ? store.tornGroup(random) : new byte[0];
        if (random.nextBoolean()) {
            store.restartAfterKill(tail);
        } else {
            store.restartAfterCleanStop(tail);
        }
    }

    /** A taken key is an answer that Crier relies on. Any other error fails the test. */
    private static Object answer(RandomOperations.Operation operation, MongoCollection<Document> rows) {
        try {
            return operation.run().apply(rows);
        } catch (MongoWriteException refused) {
            assertThat(refused.getError().getCategory())
                    .as(operation.description())
                    .isEqualTo(ErrorCategory.DUPLICATE_KEY);
            return ErrorCategory.DUPLICATE_KEY;
        }
    }
}
