package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import org.crier.runtime.logs.LogSettings;

/** Starts {@code up} again, apart from the terminal, and shows its lines until it is ready or has failed. */
public final class Daemon {
    private Daemon() {}

    /** @return the exit status for this command */
    public static int start(Setup setup) throws IOException, InterruptedException {
        Path log = LogSettings.from(setup.env())
                .file()
                .orElse(setup.data().create().resolve("crier.log"))
                .toAbsolutePath();
        // macOS has no setsid; there nohup alone keeps it alive when the terminal closes.
        ProcessBuilder up = new ProcessBuilder(
                "sh",
                "-c",
                "exec nohup $(command -v setsid) \"$0\" up",
                Home.current().script().toString());
        up.environment().putAll(Map.of("DAEMON_MODE", "false", "LOG_FILE", log.toString(), "CRIER_NO_BUILD", "1"));
        Process daemon = up.redirectErrorStream(true).start();
        try (BufferedReader lines = daemon.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                System.out.println(line);
                if (line.contains(Welcome.LAST_LINE)) {
                    System.out.printf(
                            "Crier goes on in the background, as process %d. Its log is %s%n", daemon.pid(), log);
                    return 0;
                }
            }
        }
        return daemon.waitFor();
    }
}
