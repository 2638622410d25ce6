package org.crier.kit.logs;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.logging.Level;
import org.crier.model.LogsApi;
import org.jboss.logmanager.ExtHandler;
import org.jboss.logmanager.ExtLogRecord;

/** Keeps the service's latest log lines, for an admin who has no terminal. */
@Singleton
class RecentLines {
    private static final int LONGEST_MESSAGE = 500;

    private final Deque<LogsApi.Line> lines = new ArrayDeque<>();

    void onStart(@Observes @Priority(2) StartupEvent start) {
        ExtHandler handler = new ExtHandler() {
            @Override
            protected void doPublish(ExtLogRecord record) {
                keep(record);
            }
        };
        handler.setFilter(new SecretFilter());
        java.util.logging.Logger.getLogger("").addHandler(handler);
    }

    synchronized void keep(ExtLogRecord record) {
        String text = record.getMessage() + (record.getThrown() == null ? "" : ": " + record.getThrown());
        String message = text.codePoints()
                .limit(LONGEST_MESSAGE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        lines.addLast(
                new LogsApi.Line(record.getInstant(), name(record.getLevel()), record.getMdc(Trace.FIELD), message));
        if (lines.size() > LogsApi.MOST_LINES) {
            lines.removeFirst();
        }
    }

    synchronized List<LogsApi.Line> last(int count) {
        return lines.stream().skip(Math.max(0, lines.size() - (long) count)).toList();
    }

    private static String name(Level level) {
        if (level.intValue() >= Level.WARNING.intValue()) {
            return level.intValue() >= Level.SEVERE.intValue() ? "ERROR" : "WARN";
        }
        return level.intValue() >= Level.INFO.intValue() ? "INFO" : "DEBUG";
    }
}
