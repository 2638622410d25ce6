package org.crier.local.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bson.Document;
import org.crier.local.embedded.EmbeddedMongo;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.UnfinishedRestore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final String SECRET = "s".repeat(32);

    @TempDir
    Path folder;

    private EmbeddedMongo server;
    private MongoClient client;
    private MongoDatabase source;
    private MongoDatabase target;
    private Path file;

    @BeforeEach
    void backUp() throws IOException {
        server = new EmbeddedMongo(folder, 0);
        client = MongoClients.create(server.connectionString());
        source = client.getDatabase("source");
        target = client.getDatabase("target");
        source.createCollection("Empty");
        source.getCollection("Users")
                .insertMany(LongStream.range(0, 2500)
                        .mapToObj(id -> new Document("_id", id)
                                .append("name", "मीरा ".repeat(50))
                                .append("at", Date.from(Instant.ofEpochMilli(id))))
                        .toList());
        file = folder.resolve("backup.zip");
        Backup.write(source, SECRET, false, file);
    }

    @AfterEach
    void stop() {
        client.close();
        server.close();
    }

    @Test
    void bringsBackEveryDocumentAndTheSecret() throws IOException {
        Restore restore = Restore.checked(file);
        List<String> kept = new ArrayList<>();
        restore.into(target, false, kept::add);

        assertThat(users(target)).hasSize(2500).isEqualTo(users(source));
        assertThat(kept).containsExactly(SECRET);
        assertThat(target.listCollectionNames()).doesNotContain(UnfinishedRestore.COLLECTION);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void erasesOnlyWhenToldTo() throws IOException {
        target.getCollection("Users").insertOne(new Document("_id", "newer"));

        assertThatThrownBy(() -> Restore.checked(file).into(target, false, secret -> {}))
                .hasMessageContaining("--replace");
        assertThat(users(target)).hasSize(1);
        Restore.checked(file).into(target, true, secret -> {});
        assertThat(users(target)).isEqualTo(users(source));
        assertThatThrownBy(() -> Backup.write(source, SECRET, false, file)).hasMessageContaining("exists already");
    }

    @Test
    void aRestoreThatLostItsFileHalfwayIsNoticedAndCanBeRepeated() throws IOException {
        Restore restore = Restore.checked(file);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length * 3 / 4));

        assertThatThrownBy(() -> restore.into(target, false, secret -> {})).isInstanceOf(IOException.class);

        assertThat(users(target)).hasSizeBetween(1, 2499);
        Path second = folder.resolve("second.zip");
        assertThatThrownBy(() -> Backup.write(target, SECRET, false, second))
                .hasMessageContaining("The restore of " + file + " has not finished");
        assertThat(second).doesNotExist();

        Files.write(file, whole);
        Restore.checked(file).into(target, false, secret -> {});

        assertThat(users(target)).isEqualTo(users(source));
        assertThat(Backup.write(target, SECRET, false, second).documents()).containsEntry("Users", 2500L);
    }

    @Test
    void aRestoreIsUnfinishedUntilItsSecretIsKept() {
        assertThatThrownBy(() -> Restore.checked(file).into(target, false, secret -> {
                    throw new IOException("read-only");
                }))
                .hasMessage("read-only");

        assertThat(new UnfinishedRestore(new Database(target)).backupFile()).contains(file.toString());
    }

    @Test
    void refusesADamagedFile() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 4;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped)) {
            Files.write(file, damaged);
            assertThatThrownBy(() -> Restore.checked(file)).hasMessageContaining("damaged");
        }
    }

    @Test
    void refusesANewerFormat() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write("{\"formatVersion\": 99}".getBytes(UTF_8));
        }
        assertThatThrownBy(() -> Restore.checked(file)).hasMessageContaining("format version 99");
    }

    private static List<Document> users(MongoDatabase database) {
        return database.getCollection("Users").find().into(new ArrayList<>());
    }
}
