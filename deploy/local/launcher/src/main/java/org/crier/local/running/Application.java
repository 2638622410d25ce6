package org.crier.local.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.local.setup.Home;
import org.crier.runtime.settings.Service;

/**
 * A Quarkus application that the launcher runs: one service, or all four.
 *
 * @param label stands before its lines in the log
 * @param alone the service that it holds, unless it holds all four
 * @param options for its JVM, beside those that all have
 */
record Application(String module, String label, Path folder, Optional<Service> alone, List<String> options) {
    static Application of(Service service) {
        // Only the dispatcher, at 1,000 sends a second, needs the larger young generation.
        return new Application(
                service.module(),
                service.shortName(),
                Home.current().application(service),
                Optional.of(service),
                service == Service.DISPATCHER ? List.of("-Xmx160m") : List.of("-Xmx160m", "-Xms32m", "-Xmn16m"));
    }

    static Application allInOne() {
        // A heap grows only by full collections, and its pages take no memory before they are used.
        return new Application(
                Home.ALL_IN_ONE,
                "services",
                Home.current().allInOne(),
                Optional.empty(),
                Stream.concat(
                                Stream.of("-Xms96m", "-Xmx256m"),
                                new ClassData(Home.current()).allInOneOptions().stream())
                        .toList());
    }
}
