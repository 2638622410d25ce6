package org.crier.local.backup;

import com.mongodb.client.MongoDatabase;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bson.RawBsonDocument;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.UnfinishedRestore;

/** A backup that has been read through once and found whole, so that a damaged one never costs the present data. */
public record Restore(Path file, Manifest manifest) {
    private static final int BATCH_BYTES = 1 << 20;
    private static final int LARGEST_DOCUMENT = 16 << 20;

    public static Restore checked(Path file) {
        InvalidInput.unless(Files.isRegularFile(file), file + ": no such file");
        Map<String, Long> found = new TreeMap<>();
        try {
            Manifest manifest = read(file, (name, batch) -> found.merge(name, (long) batch.size(), Long::sum));
            if (manifest.documents().equals(found)) {
                return new Restore(file, manifest);
            }
            throw new IOException("documents are missing");
        } catch (IOException e) {
            throw new InvalidInput("%s is damaged, or not a backup of Crier (%s). Nothing was changed."
                    .formatted(file, e.getMessage()));
        }
    }

    /** Keeps the backup's secret wherever the installation will look for it. */
    public interface SecretKeeper {
        void keep(String secret) throws IOException;
    }

    /**
     * Until this returns, the database says that it is not whole. What an earlier restore left unfinished is erased
     * without asking. The services make their indexes again when they start.
     */
    public void into(MongoDatabase database, boolean replace, SecretKeeper secretKeeper) throws IOException {
        UnfinishedRestore unfinished = new UnfinishedRestore(new Database(database));
        List<String> present = Backup.collections(database);
        InvalidInput.unless(
                replace
                        || unfinished.backupFile().isPresent()
                        || present.stream()
                                .allMatch(name -> name.equals("Format")
                                        || database.getCollection(name).estimatedDocumentCount() == 0),
                "The database is not empty. With --replace, all that it holds is erased first.");
        unfinished.begin(file.toAbsolutePath().toString());
        present.forEach(name -> database.getCollection(name).drop());
        Manifest read = read(file, (name, batch) -> {
            if (!batch.isEmpty()) {
                database.getCollection(name, RawBsonDocument.class).insertMany(batch);
            }
        });
        InvalidInput.unless(read.equals(manifest), file + " changed during the restore. Repeat the restore.");
        secretKeeper.keep(manifest.secret());
        unfinished.finish();
    }

    private static Manifest read(Path file, BiConsumer<String, List<RawBsonDocument>> batches) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Manifest manifest = null;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.equals(Manifest.ENTRY)) {
                    manifest = Json.read(zip.readNBytes(BATCH_BYTES), Manifest.class);
                } else if (name.endsWith(Manifest.COLLECTION_SUFFIX)) {
                    String collection = name.substring(0, name.length() - Manifest.COLLECTION_SUFFIX.length());
                    readCollection(new BufferedInputStream(zip), batch -> batches.accept(collection, batch));
                }
            }
            if (manifest == null) {
                throw new IOException("it has no " + Manifest.ENTRY);
            }
            return manifest;
        }
    }

    private static void readCollection(InputStream in, Consumer<List<RawBsonDocument>> batches) throws IOException {
        List<RawBsonDocument> batch = new ArrayList<>();
        int bytes = 0;
        for (byte[] head = in.readNBytes(Integer.BYTES); head.length > 0; head = in.readNBytes(Integer.BYTES)) {
            int length = head.length < Integer.BYTES
                    ? 0
                    : ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt();
            if (length <= Integer.BYTES || length > LARGEST_DOCUMENT) {
                throw new IOException("a document has an impossible length");
            }
            byte[] document = Arrays.copyOf(head, length);
            new DataInputStream(in).readFully(document, Integer.BYTES, length - Integer.BYTES);
            batch.add(new RawBsonDocument(document));
            bytes += length;
            if (bytes >= BATCH_BYTES) {
                batches.accept(batch);
                batch = new ArrayList<>();
                bytes = 0;
            }
        }
        batches.accept(batch);
    }
}
