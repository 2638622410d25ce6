package org.crier.local.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import org.crier.model.Ids;
import org.crier.runtime.settings.Service;

/** How a service's JVM is started. */
public final class ServiceCommand {
    /** The services wait far more than they compute, so these trade peak speed for memory and a quick start. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xms32m",
            "-Xmx160m",
            "-Xmn12m",
            "-Xss512k",
            "-XX:MinHeapFreeRatio=10",
            "-XX:MaxHeapFreeRatio=25",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            // With fewer, Java 17's HttpClient makes a thread for every call.
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2",
            "-Dfile.encoding=UTF-8");

    private static final Pattern NAMES_A_FILE = Pattern.compile("(CRIER|KAFKA)_\\w*(FILE|LOCATION|DIR)");

    private ServiceCommand() {}

    /** @param setup with the addresses of the stores and of all services among its settings */
    public static ProcessBuilder of(Service service, Setup setup, String host, int port) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Home.java());
        builder.command().addAll(JVM_OPTIONS);
        setup.env()
                .text("CRIER_JAVA_OPTS")
                .ifPresent(options -> builder.command().addAll(List.of(options.split("\\s+"))));
        builder.command()
                .addAll(List.of(
                        "-jar",
                        Home.current()
                                .application(service)
                                .resolve("quarkus-run.jar")
                                .toString()));

        Map<String, String> environment = builder.environment();
        environment.clear();
        setup.env().values().forEach((name, value) -> {
            if (!value.isBlank()) {
                environment.put(
                        name,
                        NAMES_A_FILE.matcher(name).matches()
                                ? Path.of(value).toAbsolutePath().toString()
                                : value);
            }
        });
        environment.put("QUARKUS_HTTP_HOST", host);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        environment.put(
                "CRIER_INSTANCE",
                service.shortName() + "-"
                        + Ids.of(
                                setup.data().path().toString(),
                                setup.env().text("HOSTNAME").orElse("")));
        environment.put("CRIER_SUPERVISED", "true");
        environment.putIfAbsent("MALLOC_ARENA_MAX", "1");
        // Quarkus would read a .env in its working directory, by rules of its own.
        return builder.directory(
                Files.createDirectories(setup.data().path().resolve("run")).toFile());
    }
}
