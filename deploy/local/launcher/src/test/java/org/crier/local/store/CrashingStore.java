package org.crier.local.store;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.crier.local.embedded.EmbeddedMongo;

/** The embedded database, with the ways in which its process can end. */
final class CrashingStore implements AutoCloseable {
    private final Path folders;
    private Path folder;
    private EmbeddedMongo server;
    private MongoClient client;

    CrashingStore(Path folders) throws IOException {
        this.folders = folders;
        open(Files.createTempDirectory(folders, "store"));
    }

    MongoDatabase database() {
        return client.getDatabase("crier");
    }

    /** @param tail what a write that was under way, and never acknowledged, left in the journal */
    void restartAfterCleanStop(byte[] tail) throws IOException {
        close();
        Files.write(folder.resolve("journal"), tail, StandardOpenOption.APPEND);
        open(folder);
    }

    /** Goes on from the files as they are this moment. */
    void restartAfterKill(byte[] tail) throws IOException {
        Path left = Files.createTempDirectory(folders, "store");
        // Should a checkpoint fall between the two, the journal only repeats what the file has.
        for (String file : List.of("journal", "store.mv")) {
            Files.copy(folder.resolve(file), left.resolve(file));
        }
        close();
        Files.write(left.resolve("journal"), tail, StandardOpenOption.APPEND);
        open(left);
    }

    /** A group that would add a document, cut short, garbled, or never written into the space that it got. */
    byte[] tornGroup(Random random) throws IOException {
        Path scratch = Files.createTempFile(folders, "journal", "");
        try (Journal journal = new Journal(scratch)) {
            journal.append(List.of(new Journal.Change(
                    "crier.Rows", Keys.of("torn"), Keys.encode(new de.bwaldvogel.mongo.bson.Document("_id", "torn")))));
        }
        byte[] group = Files.readAllBytes(scratch);
        int at = random.nextInt(1, group.length - 8);
        switch (random.nextInt(3)) {
            case 0 -> group[at] ^= 0x40;
            case 1 -> Arrays.fill(group, at, group.length, (byte) 0);
            default -> group = Arrays.copyOf(group, at);
        }
        return group;
    }

    private void open(Path data) throws IOException {
        folder = data;
        server = new EmbeddedMongo(data, 0);
        client = MongoClients.create(server.connectionString());
    }

    @Override
    public void close() {
        client.close();
        server.close();
    }
}
