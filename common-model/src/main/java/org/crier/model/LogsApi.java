package org.crier.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every service keeps its latest log lines in memory, without secrets, and hands them to the others. */
public final class LogsApi {
    /** {@link Wish} to {@link Lines}, from the one replica that answers. */
    public static final String RECENT = "/internal/logs";

    public static final int MOST_LINES = 500;

    private LogsApi() {}

    /** @param count at most {@link #MOST_LINES} are kept */
    public record Wish(int count) {}

    /** @param lines oldest first */
    public record Lines(List<Line> lines) {}

    /**
     * @param level DEBUG, INFO, WARN or ERROR
     * @param notice the id that follows a notice through all services
     */
    public record Line(Instant time, String level, @Nullable String notice, String message) {}
}
