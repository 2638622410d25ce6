package org.crier.runtime.logs;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/**
 * What is logged, where and how.
 *
 * @param level DEBUG, INFO, WARN, ERROR or FATAL
 */
public record LogSettings(String level, boolean json, Optional<Path> file) {
    public static LogSettings from(Env env) {
        return new LogSettings(
                level(env.text("LOG_LEVEL").orElse("INFO")),
                env.flag("LOG_JSON"),
                env.parsed("LOG_FILE", "a file's path", Path::of));
    }

    /** The libraries' debug lines would drown Crier's own, and would show what people write. */
    public String libraryLevel() {
        return level.equals("DEBUG") ? "INFO" : level;
    }

    private static String level(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "DEBUG", "TRACE", "NOTSET" -> "DEBUG";
            case "INFO" -> "INFO";
            case "WARN", "WARNING" -> "WARN";
            case "ERROR" -> "ERROR";
            case "FATAL", "CRITICAL" -> "FATAL";
            default -> throw new InvalidInput("LOG_LEVEL must be DEBUG, INFO, WARNING, ERROR or CRITICAL");
        };
    }
}
