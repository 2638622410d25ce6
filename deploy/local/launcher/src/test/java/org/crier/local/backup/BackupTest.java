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
        restore.into(target, false);

        assertThat(users(target)).hasSize(2500).isEqualTo(users(source));
        assertThat(restore.manifest().secret()).isEqualTo(SECRET);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void erasesOnlyWhenToldTo() throws IOException {
        target.getCollection("Users").insertOne(new Document("_id", "newer"));

        assertThatThrownBy(() -> Restore.checked(file).into(target, false)).hasMessageContaining("--replace");
        assertThat(users(target)).hasSize(1);
        Restore.checked(file).into(target, true);
        assertThat(users(target)).isEqualTo(users(source));
        assertThatThrownBy(() -> Backup.write(source, SECRET, false, file)).hasMessageContaining("exists already");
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
