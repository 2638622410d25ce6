package org.crier.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;

/** The process of one service, with the settings that the launcher gave it. Linux shows them in {@code /proc}. */
public record ServiceJvm(Service service, ProcessHandle handle) {
    static ServiceJvm among(Child up, Service service) {
        Pattern jar = Pattern.compile("/(" + service.module() + "|all-in-one)(/target/quarkus-app)?/quarkus-run.jar");
        Supplier<Optional<ProcessHandle>> search = () -> up.family().stream()
                .filter(process ->
                        jar.matcher(process.info().commandLine().orElse("")).find())
                .findAny();
        up.awaitThat("run " + service.module(), () -> search.get().isPresent());
        return new ServiceJvm(service, search.get().orElseThrow());
    }

    public String setting(String name) {
        return Objects.requireNonNull(environment().get(name), name);
    }

    /** Starts another replica with the same settings, and waits until it is ready. Nothing restarts it. */
    public Child replica(Rig rig, String name) {
        int port = Rig.freePort();
        Map<String, String> environment = new HashMap<>(environment());
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        environment.put("CRIER_INSTANCE", name);
        Child replica = rig.start(name, read("cmdline"), environment);
        replica.awaitThat(
                "become ready", () -> new Http("http://127.0.0.1:" + port, Map.of()).answers("/q/health/ready"));
        return replica;
    }

    private Map<String, String> environment() {
        return read("environ").stream()
                .map(entry -> entry.split("=", 2))
                .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));
    }

    private List<String> read(String part) {
        try {
            return List.of(Files.readString(Path.of("/proc", String.valueOf(handle.pid()), part))
                    .split("\0"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
