package org.crier.system.compatibility;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crier.runtime.settings.Service;
import org.crier.system.harness.Stack;

/** The four services as they were built, and what the last release left for comparison. */
public final class PackagedServices {
    static final Path RELEASED = Path.of("src/test/released").toAbsolutePath();

    private PackagedServices() {}

    public static Path ownJar(Service service) {
        return jarsIn(application(service).resolve("app")).get(0);
    }

    static List<Path> libraries(Service service) {
        return jarsIn(application(service).resolve("lib/main"));
    }

    /** The services' jars, and those of Crier's own libraries and tools. */
    static List<Path> allOwnJars() {
        Stream<Path> services = Stream.of(Service.values())
                .flatMap(service -> Stream.concat(
                        Stream.of(ownJar(service)),
                        libraries(service).stream()
                                .filter(jar -> jar.getFileName().toString().startsWith("org.crier."))));
        return Stream.concat(services, Stream.of(Stack.ROOT.resolve("deploy/local/launcher/target/launcher.jar")))
                .toList();
    }

    public static JavaClasses classes(List<Path> jars) {
        return new ClassFileImporter()
                .importLocations(
                        jars.stream().map(jar -> Location.of(jar.toUri())).toList());
    }

    static List<Path> jarsIn(Path folder) {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path application(Service service) {
        return Stack.ROOT.resolve(service.module()).resolve("target/quarkus-app");
    }
}
