package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.Document;
import org.crier.model.Json;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.NoticeWords;
import org.crier.system.harness.Stack;
import org.junit.platform.commons.support.ReflectionSupport;

/** The records that the packaged services keep in the database, by their collections. */
final class StoredRecords {
    private static final String ENTITY = "io.quarkus.mongodb.panache.common.MongoEntity";
    private static final Pattern DATE = Pattern.compile("\\{\"\\$date\":\"([^\"]+)\"}");

    /** These are written without Quarkus too, so no annotation names their collections. */
    private final Map<String, String> types = new HashMap<>(Map.of(
            "Format",
            "org.crier.runtime.store.FormatVersion$Marker",
            "SendingRate",
            "org.crier.kit.pacing.SharedSlotBook$Timetable",
            "SendingRateParts",
            "org.crier.kit.pacing.SharedSlotBook$Timetable",
            "Files",
            "org.crier.runtime.store.FileStore$Entry",
            "ImportedUsers",
            "org.crier.importer.OldUsers$Mark"));

    /**
     * What is worked out again: from the notices at the first start, or by asking the model. An empty list stands for the whole
     * collection.
     */
    private static final Map<String, List<String>> REPLACED = Map.of(
            "Drives",
            List.of(),
            "CurrentVersions",
            List.of("gist"),
            "NoticeThreads",
            List.of("current", "posting"),
            "GeminiAnswers",
            List.of(),
            "GeminiUsage",
            List.of("failures"));

    private final ClassLoader services;

    StoredRecords() throws IOException {
        List<URL> jars = new ArrayList<>(List.of(Stack.ROOT
                .resolve("deploy/local/importer/target/importer.jar")
                .toUri()
                .toURL()));
        for (Service service : Service.values()) {
            jars.add(PackagedServices.ownJar(service).toUri().toURL());
            for (Path library : PackagedServices.libraries(service)) {
                jars.add(library.toUri().toURL());
            }
        }
        services = new URLClassLoader(jars.toArray(URL[]::new), getClass().getClassLoader());
        for (JavaClass type : PackagedServices.classes(PackagedServices.allOwnJars())) {
            type.tryGetAnnotationOfType(ENTITY)
                    .flatMap(entity -> entity.get("collection"))
                    .ifPresent(collection -> types.put(collection.toString(), type.getName()));
        }
    }

    void assertKeptWhole(String collection, List<Document> documents) {
        if (List.of().equals(REPLACED.get(collection))) {
            return;
        }
        assertThat(types).containsKey(collection);
        Class<?> type = ReflectionSupport.tryToLoadClass(types.get(collection), services)
                .getOrThrow(IllegalStateException::new);
        for (Document document : documents) {
            JsonNode written = Json.read(
                    Documents.of(Documents.read(new Document(document), type)).toJson(), JsonNode.class);
            JsonNode stored = Json.read(document.toJson(), JsonNode.class);
            ((ObjectNode) stored).remove(REPLACED.getOrDefault(collection, List.of()));
            // A notice of format 1 gains the index of its words.
            if (!stored.has(NoticeWords.PRESENT)) {
                ((ObjectNode) written).remove(List.of(NoticeWords.FIELD, NoticeWords.PRESENT));
            }
            // The large parts of a decision of format 1 are written back as text, which must hold all that they did.
            for (String part :
                    collection.equals("NoticeVersions") ? List.of("message", "pending") : List.<String>of()) {
                if (written.has(part) && !stored.path(part).isTextual()) {
                    ((ObjectNode) written).set(part, Json.read(written.get(part).textValue(), JsonNode.class));
                    ((ObjectNode) stored).set(part, withTimesAsText(stored.get(part)));
                }
            }
            // A student who was stored without an outcome is written back as only listed, which says no more.
            Stream.of(written, stored)
                    .flatMap(form -> form.findParents("outcome").stream())
                    .filter(row -> row.path("outcome").asText().equals("listed"))
                    .forEach(row -> ((ObjectNode) row).remove("outcome"));
            assertThat(written).as(collection).isEqualTo(stored);
        }
    }

    private static JsonNode withTimesAsText(JsonNode part) {
        return Json.read(
                DATE.matcher(part.toString()).replaceAll(date -> "\"" + Instant.parse(date.group(1)) + "\""),
                JsonNode.class);
    }
}
