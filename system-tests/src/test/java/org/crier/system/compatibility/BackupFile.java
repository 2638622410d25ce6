package org.crier.system.compatibility;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.codecs.DocumentCodec;

/** Reads a backup by itself, so that a fault in Crier's own reader cannot hide. */
final class BackupFile {
    private BackupFile() {}

    static Map<String, List<Document>> collections(Path backup) throws IOException {
        Map<String, List<Document>> collections = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".bson")) {
                    collections.put(entry.getName().replace(".bson", ""), documents(zip.readAllBytes()));
                }
            }
        }
        return collections;
    }

    private static List<Document> documents(byte[] bytes) {
        List<Document> documents = new ArrayList<>();
        ByteBuffer lengths = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < bytes.length; at += lengths.getInt(at)) {
            documents.add(new RawBsonDocument(bytes, at, lengths.getInt(at)).decode(new DocumentCodec()));
        }
        return documents;
    }
}
