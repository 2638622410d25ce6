package org.crier.local.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Map;
import org.crier.local.setup.Home;

/** Starts {@code up} again, apart from the terminal, and shows its lines until it is ready or has failed. */
public final class Daemon {
    private Daemon() {}

    /** @return the exit status for this command */
    public static int start(boolean split) throws IOException, InterruptedException {

        // macOS has no setsid; there nohup alone keeps it alive when the terminal closes.
        ProcessBuilder up = new ProcessBuilder(
                "sh",
                "-c",
                "exec nohup $(command -v setsid) \"$0\" up" + (split ? " --split" : ""),
                Home.current().script().toString());
        up.environment().putAll(Map.of("DAEMON_MODE", "false", "CRIER_NO_BUILD", "1"));
        Process daemon = up.redirectErrorStream(true).start();
        try (BufferedReader lines = daemon.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                System.out.println(line);
                if (line.contains(Welcome.LAST_LINE)) {
                    System.out.printf("Crier goes on in the background, as process %d.%n", daemon.pid());
                    return 0;
                }
            }
        }
        return daemon.waitFor();
    }
}
