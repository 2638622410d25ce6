package org.crier.local.setup;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;

/**
 * What {@code up} notes in the data folder, so that other commands find it.
 *
 * @param started tells the process from a later one that got the same id
 * @param embeddedDatabase its connection string, which holds no password
 */
public record Running(
        long pid,
        Instant started,
        Map<Service, String> services,
        @Nullable String embeddedDatabase) {
    /** The system derives a start time from its clock, which may have been adjusted since. */
    private static final Duration CLOCK_DRIFT = Duration.ofSeconds(5);

    public static Running here(Map<Service, String> services, @Nullable String embeddedDatabase) {
        ProcessHandle self = ProcessHandle.current();
        return new Running(self.pid(), startOf(self), services, embeddedDatabase);
    }

    public Optional<ProcessHandle> process() {
        return ProcessHandle.of(pid)
                .filter(process -> process.info().command().isPresent())
                .filter(process ->
                        Duration.between(started, startOf(process)).abs().compareTo(CLOCK_DRIFT) < 0);
    }

    private static Instant startOf(ProcessHandle process) {
        return process.info().startInstant().orElse(Instant.EPOCH);
    }
}
