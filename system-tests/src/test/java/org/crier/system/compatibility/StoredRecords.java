package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.crier.model.Json;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Documents;

/** The records that the packaged services keep in the database. */
final class StoredRecords {
    private final List<Class<?>> records = new ArrayList<>();

    StoredRecords() throws IOException, ClassNotFoundException {
        List<URL> jars = new ArrayList<>();
        for (Service service : Service.values()) {
            jars.add(PackagedServices.ownJar(service).toUri().toURL());
            for (Path library : PackagedServices.libraries(service)) {
                jars.add(library.toUri().toURL());
            }
        }
        ClassLoader services =
                new URLClassLoader(jars.toArray(URL[]::new), getClass().getClassLoader());
        for (JavaClass type : PackagedServices.classes(PackagedServices.allOwnJars())) {
            if (type.isRecord()
                    && type.tryGetField("id").isPresent()
                    && !type.getPackageName().startsWith("org.crier.local")) {
                records.add(Class.forName(type.getName(), false, services));
            }
        }
    }

    void assertKeptWhole(String collection, List<Document> documents) {
        assertThat(records)
                .as("a record that keeps %s whole", collection)
                .anyMatch(type -> documents.stream().allMatch(document -> keeps(type, document)));
    }

    private static boolean keeps(Class<?> type, Document document) {
        try {
            return Json.MAPPER
                    .readTree(Documents.of(Documents.read(new Document(document), type))
                            .toJson())
                    .equals(Json.MAPPER.readTree(document.toJson()));
        } catch (IOException | RuntimeException unfit) {
            return false;
        }
    }
}
