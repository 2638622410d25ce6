package org.crier.kit.logs;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.crier.model.LogsApi;
import org.crier.runtime.settings.Service;
import org.jboss.logmanager.ExtHandler;
import org.jboss.logmanager.ExtLogRecord;

/** Keeps each service's latest log lines, for an admin who has no terminal. */
@Singleton
class RecentLines {
    private static final int LONGEST_MESSAGE = 500;

    private final Map<Service, Deque<LogsApi.Line>> byService = new EnumMap<>(Service.class);
    private final Deque<LogsApi.Line> ofProcess = new ArrayDeque<>();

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
        Deque<LogsApi.Line> lines = CallingService.find().map(this::linesOf).orElse(ofProcess);
        lines.addLast(
                new LogsApi.Line(record.getInstant(), name(record.getLevel()), record.getMdc(Trace.FIELD), message));
        if (lines.size() > LogsApi.MOST_LINES) {
            lines.removeFirst();
        }
    }

    /** @param services whose lines are wanted, beside those about the whole process */
    synchronized List<LogsApi.Line> last(int count, List<Service> services) {
        List<LogsApi.Line> lines = Stream.concat(
                        Stream.of(ofProcess), services.stream().map(this::linesOf))
                .flatMap(Deque::stream)
                .sorted(Comparator.comparing(LogsApi.Line::time))
                .toList();
        return lines.stream()
                .skip(Math.max(0, lines.size() - (long) Math.min(count, LogsApi.MOST_LINES)))
                .toList();
    }

    private Deque<LogsApi.Line> linesOf(Service service) {
        return byService.computeIfAbsent(service, unused -> new ArrayDeque<>());
    }

    private static String name(Level level) {
        if (level.intValue() >= Level.WARNING.intValue()) {
            return level.intValue() >= Level.SEVERE.intValue() ? "ERROR" : "WARN";
        }
        return level.intValue() >= Level.INFO.intValue() ? "INFO" : "DEBUG";
    }
}
