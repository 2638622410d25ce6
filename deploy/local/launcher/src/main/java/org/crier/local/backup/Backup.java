package org.crier.local.backup;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Sorts;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bson.RawBsonDocument;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FormatVersion;
import org.crier.runtime.store.UnfinishedRestore;

/** Writes a database to a ZIP file. The documents pass through untouched, so it reads the same into any MongoDB. */
public final class Backup {
    private Backup() {}

    /** The file is owner-only, and appears only once it is whole. */
    public static Manifest write(MongoDatabase database, String secret, boolean sandbox, Path file) throws IOException {
        Path target = file.toAbsolutePath();
        Path folder = target.resolveSibling(".");
        InvalidInput.unless(!Files.exists(target), file + " exists already; name a new file");
        InvalidInput.unless(
                Files.isDirectory(folder) && Files.isWritable(folder),
                "Cannot write into the folder " + folder.normalize());
        UnfinishedRestore restore = new UnfinishedRestore(new Database(database));
        restore.requireNone();
        FormatVersion.check(new Database(database));
        Path draft = Files.createTempFile(folder, ".crier-backup", "");
        try {
            Manifest manifest;
            try (FileOutputStream disk = new FileOutputStream(draft.toFile());
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(disk))) {
                Map<String, Long> documents = new TreeMap<>();
                for (String name : collections(database)) {
                    zip.putNextEntry(new ZipEntry(name + Manifest.COLLECTION_SUFFIX));
                    documents.put(name, copy(database.getCollection(name, RawBsonDocument.class), zip));
                }
                manifest = new Manifest(FormatVersion.CURRENT, Instant.now(), sandbox, secret, documents);
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(Json.bytes(manifest));
                zip.finish();
                zip.flush();
                disk.getFD().sync();
            }
            // On an outside server, a restore may have begun meanwhile.
            restore.requireNone();
            Files.move(draft, target);
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A lease and the note of a restore belong to a process, not to the installation. */
    static List<String> collections(MongoDatabase database) {
        return database.listCollectionNames().into(new ArrayList<>()).stream()
                .filter(name -> !name.startsWith("system.")
                        && !name.equals("Leases")
                        && !name.equals(UnfinishedRestore.COLLECTION))
                .toList();
    }

    private static long copy(MongoCollection<RawBsonDocument> collection, OutputStream out) throws IOException {
        long count = 0;
        // In the order of the ids, a document that changes meanwhile is still read exactly once.
        try (MongoCursor<RawBsonDocument> documents =
                collection.find().sort(Sorts.ascending("_id")).cursor()) {
            for (; documents.hasNext(); count++) {
                ByteBuffer bytes = documents.next().getByteBuffer().asNIO();
                out.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            }
        }
        return count;
    }
}
