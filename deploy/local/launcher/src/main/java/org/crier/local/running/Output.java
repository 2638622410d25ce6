package org.crier.local.running;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Instant;
import org.crier.model.Json;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.logs.Redactor;

/**
 * The one log of a local installation: the lines of all services, each under its name. The file gets all of them. The
 * terminal is spared those of the start, unless they are JSON, which a program reads.
 */
final class Output {
    record Entry(Instant timestamp, String level, String loggerName, String message) {}

    private static final String LAUNCHER = "crier";

    private final boolean json;
    private final Redactor redactor;
    private final PrintStream terminal;
    private final Path path;
    private final LogFile file;
    private boolean starting = true;

    /** @param defaultFile the log, where {@code LOG_FILE} names none */
    Output(LogSettings settings, Path defaultFile, Redactor redactor, PrintStream terminal) {
        this.json = settings.json();
        this.redactor = redactor;
        this.terminal = terminal;
        this.path = settings.file().orElse(defaultFile).toAbsolutePath();
        this.file = new LogFile(path, LogFile.MOST_BYTES);
    }

    Path path() {
        return path;
    }

    synchronized void startFinished() {
        starting = false;
    }

    synchronized void say(String message) {
        String line = labelled(LAUNCHER, redactor.clean(message));
        terminal.println(line);
        file.append(line);
    }

    /** For whoever started Crier, and not for the log file. */
    void sayPrivately(String message) {
        terminal.println(labelled(LAUNCHER, message));
    }

    synchronized void line(String source, String text) {
        String line = json && text.startsWith("{") ? text : labelled(source, redactor.clean(text));
        if (json || !starting) {
            terminal.println(line);
        }
        file.append(line);
    }

    private String labelled(String source, String text) {
        return json ? Json.text(new Entry(Instant.now(), "INFO", source, text)) : "%-10s | %s".formatted(source, text);
    }
}
