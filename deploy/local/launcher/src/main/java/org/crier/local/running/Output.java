package org.crier.local.running;

import java.io.PrintStream;
import java.time.Instant;
import java.util.Optional;
import org.crier.model.Json;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.logs.Redactor;

/** The one log of a local installation: the lines of all services, each under its name, on the terminal and in the file. */
final class Output {
    record Entry(Instant timestamp, String level, String loggerName, String message) {}

    private static final String LAUNCHER = "crier";

    private final boolean json;
    private final Redactor redactor;
    private final PrintStream terminal;
    private final Optional<LogFile> file;

    Output(LogSettings settings, Redactor redactor, PrintStream terminal) {
        this.json = settings.json();
        this.redactor = redactor;
        this.terminal = terminal;
        this.file = settings.file().map(path -> new LogFile(path, LogFile.MOST_BYTES));
    }

    void say(String message) {
        line(LAUNCHER, message);
    }

    /** For whoever started Crier, and not for the log file. */
    void confide(String message) {
        terminal.println(labelled(LAUNCHER, message));
    }

    synchronized void line(String source, String text) {
        String line = json && text.startsWith("{") ? text : labelled(source, redactor.clean(text));
        terminal.println(line);
        file.ifPresent(log -> log.append(line));
    }

    private String labelled(String source, String text) {
        return json ? Json.text(new Entry(Instant.now(), "INFO", source, text)) : "%-10s | %s".formatted(source, text);
    }
}
