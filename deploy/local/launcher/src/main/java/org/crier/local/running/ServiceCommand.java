package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import org.crier.model.Ids;
import org.crier.runtime.settings.GatewayAddress;

/** How a service's JVM is started. */
final class ServiceCommand {

    private static final Pattern NAMES_A_FILE =
            Pattern.compile("(CRIER|KAFKA|IMAP)_\\w*(FILE|LOCATION|DIR)|VAPID_PRIVATE_KEY|QUARKUS_TLS_\\w*_CERTS");

    private ServiceCommand() {}

    /** @param setup with the addresses of the stores and of all services among its settings */
    static ProcessBuilder of(Application application, Setup setup, GatewayAddress address) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Home.java());
        builder.command().addAll(sharedOptions());
        builder.command().addAll(application.options());
        setup.env()
                .text("CRIER_JAVA_OPTS")
                .ifPresent(options -> builder.command().addAll(List.of(options.split("\\s+"))));
        builder.command()
                .addAll(List.of(
                        "-jar", application.folder().resolve("quarkus-run.jar").toString()));

        Map<String, String> environment = builder.environment();
        environment.clear();
        setup.env().values().forEach((name, value) -> {
            if (!value.isBlank()) {
                environment.put(
                        name,
                        NAMES_A_FILE.matcher(name).matches() && new File(value).exists()
                                ? Path.of(value).toAbsolutePath().toString()
                                : value);
            }
        });
        environment.put("QUARKUS_HTTP_HOST", address.host());
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(address.port()));
        // The same however the services run, so that a restart takes over their leases and partitions at once.
        environment.put(
                "CRIER_INSTANCE",
                "local-"
                        + Ids.of(
                                setup.data().path().toString(),
                                setup.env().text("HOSTNAME").orElse("")));
        environment.put("CRIER_SUPERVISED", "true");
        environment.remove("LOG_FILE"); // The launcher writes it, for all four.
        environment.putIfAbsent("MALLOC_ARENA_MAX", "1");
        // Quarkus would read a .env in its working directory, by rules of its own.
        return builder.directory(
                Files.createDirectories(setup.data().path().resolve("run")).toFile());
    }

    private static List<String> sharedOptions() throws IOException {
        try (InputStream file = ServiceCommand.class.getResourceAsStream("/jvm.options")) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        }
    }
}
