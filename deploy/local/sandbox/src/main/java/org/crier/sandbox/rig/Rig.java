package org.crier.sandbox.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.crier.sandbox.api.StandIn;

/** The real {@code ./crier} against a stand-in, on a free port and in a folder of its own. Tests and the benchmark run on it. */
public final class Rig implements AutoCloseable {
    public static final long ADMIN_CHAT = 9001;
    private static final Set<String> INHERITED =
            Set.of("PATH", "JAVA_HOME", "HOME", "LANG", "CRIER_JAVA_OPTS", "CRIER_LAUNCHER_OPTS");
    private static final Set<Integer> GIVEN_PORTS = ConcurrentHashMap.newKeySet();

    private final Path script;
    private final Path folder;
    private final Map<String, String> settings = new HashMap<>();
    private final List<Child> children = new CopyOnWriteArrayList<>();

    /** @param logs where each process's output is kept; the data folder is made in it, and removed at the end */
    public Rig(Path script, StandIn telegram, Path logs) {
        this.script = script;
        this.folder = logs.toAbsolutePath();
        settings.putAll(System.getenv());
        settings.keySet().retainAll(INHERITED);
        settings.put("CRIER_NO_BUILD", "1");
        settings.put("CRIER_DATA_DIR", data().toString());
        settings.put("CRIER_SECRET", UUID.randomUUID().toString());
        settings.put("WEBHOOK_PORT", String.valueOf(freePort()));
        settings.put("TELEGRAM_BOT_TOKEN", StandIn.TOKEN);
        settings.put("TELEGRAM_API_URL", telegram.url());
        settings.put("TELEGRAM_CHAT_ID", String.valueOf(ADMIN_CHAT));
    }

    /** What the next process is started with. A blank value counts as unset. */
    public Map<String, String> settings() {
        return settings;
    }

    public String url() {
        return "http://127.0.0.1:" + settings.get("WEBHOOK_PORT");
    }

    public Path folder() {
        return folder;
    }

    public Path data() {
        return folder.resolve("data");
    }

    /** Starts everything, and returns once it is ready. */
    public Child up(String... options) {
        return crier("up", Stream.concat(Stream.of("up"), Stream.of(options)).toList())
                .awaitOutput("Crier is ready");
    }

    public Child crier(String logName, List<String> arguments) {
        return start(
                logName,
                Stream.concat(Stream.of(script.toString()), arguments.stream()).toList(),
                settings);
    }

    public Child start(String logName, List<String> command, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Child child = new Child(builder, folder.resolve(logName + ".log"));
        children.add(child);
        return child;
    }

    /**
     * From below the range that the system hands to outgoing connections, so that it stays free across a restart. No
     * port is given twice, since the first to get it may not be listening just now.
     */
    public static int freePort() {
        return ThreadLocalRandom.current()
                .ints(100, 20_000, 32_000)
                .filter(GIVEN_PORTS::add)
                .filter(Rig::free)
                .findFirst()
                .orElseThrow();
    }

    private static boolean free(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        children.forEach(Child::kill);
        delete(data());
    }

    /** With all that it holds. */
    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
