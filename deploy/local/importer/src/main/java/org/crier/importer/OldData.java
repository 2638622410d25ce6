package org.crier.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.bson.Document;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/** Everything that the old installation holds, read from its database or its export files. Nothing there is written. */
final class OldData {
    private static final Pattern EXPORT = Pattern.compile("(?i)[^.].*(?<!\\.metadata)\\.(json|jsonl|ndjson)(\\.gz)?");

    private final Map<OldCollection, List<OldDocument>> documents = new EnumMap<>(OldCollection.class);
    private final ZoneId zone;
    private final ImportReport report;

    OldData(ZoneId zone, ImportReport report) {
        this.zone = zone;
        this.report = report;
    }

    List<OldDocument> of(OldCollection collection) {
        return documents.computeIfAbsent(collection, unused -> new ArrayList<>());
    }

    /** @param source a MongoDB URL, a file, or a folder of files */
    void read(String source) {
        int before = count();
        boolean url = source.contains("://");
        if (url) {
            readDatabase(source);
        } else {
            files(Path.of(source)).forEach(this::readFile);
        }
        InvalidInput.unless(
                count() > before || (!url && empty(Path.of(source))),
                url
                        ? "That server has nothing in a database named " + OldCollection.DATABASE
                        : source
                                + " holds no document of the Python bot. Export each collection with mongoexport, as JSON");
    }

    /** Allows for the brackets of an empty array. */
    private static boolean empty(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() <= 4;
    }

    private int count() {
        return documents.values().stream().mapToInt(List::size).sum();
    }

    private void readDatabase(String url) {
        report.progress("Reading the database " + OldCollection.DATABASE);
        try (MongoClient client = MongoConnections.open(url, "The old database's URL")) {
            for (OldCollection collection : OldCollection.values()) {
                for (Document document : client.getDatabase(OldCollection.DATABASE)
                        .getCollection(collection.title())
                        .find()
                        .batchSize(200)) {
                    of(collection)
                            .add(new OldDocument(
                                    Json.read(document.toJson(), JsonNode.class),
                                    collection.title() + ", _id " + document.get("_id"),
                                    zone));
                }
            }
        } catch (MongoException e) {
            throw MongoConnections.failure("The old database", e);
        }
    }

    private static List<Path> files(Path path) {
        InvalidInput.unless(Files.exists(path), path + ": no such file or folder");
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> found = Files.walk(path, 2)) {
            return found.filter(file -> Files.isRegularFile(file)
                            && EXPORT.matcher(String.valueOf(file.getFileName()))
                                    .matches())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInput(path + " cannot be read");
        }
    }

    private void readFile(Path file) {
        String name = String.valueOf(file.getFileName());
        Optional<OldCollection> named = OldCollection.ofFile(name);
        report.progress("Reading " + name);
        if (empty(file)) {
            report.unreadable(name, "the file is empty; that is right only if the collection was");
        }
        try (InputStream bytes = Files.newInputStream(file);
                InputStream input = name.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            ExportFile.read(
                    input,
                    (line, json) -> named.or(() -> OldCollection.ofShape(json))
                            .ifPresentOrElse(
                                    collection ->
                                            of(collection).add(new OldDocument(json, name + ", line " + line, zone)),
                                    () -> report.unreadable(
                                            name + ", line " + line, "not of any collection that the Python bot has")),
                    (line, fault) -> report.unreadable(name + ", line " + line, fault));
        } catch (IOException e) {
            throw new InvalidInput(file + " cannot be read: " + e.getMessage());
        }
    }
}
