package org.crier.local.embedded;

import com.yammer.metrics.core.Gauge;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;
import org.crier.model.DaemonThreads;

/**
 * The embedded broker's clock. After a kill, Kafka's controller keeps the broker out for a whole session, in case the
 * former one still lives. The lock on the folder rules that out here, so the stopwatch skips that session. The time
 * of day is untouched.
 */
final class BrokerTime implements Time {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(10);

    private volatile long skippedNanos;
    private volatile boolean started;

    /** Runs the start, and skips the session as soon as the controller has begun to count it. */
    void skipSessionDuring(Runnable start, Duration session) {
        new DaemonThreads("broker-start")
                .newThread(() -> {
                    while (!started && !controllerIsActive()) {
                        LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                    }
                    LockSupport.parkNanos(BETWEEN_LOOKS.multipliedBy(5).toNanos());
                    skippedNanos = started ? 0 : session.toNanos();
                })
                .start();
        try {
            start.run();
        } finally {
            started = true;
        }
    }

    private static boolean controllerIsActive() {
        return KafkaYammerMetrics.defaultRegistry().allMetrics().entrySet().stream()
                .anyMatch(metric -> metric.getKey().getName().equals("ActiveControllerCount")
                        && metric.getValue() instanceof Gauge<?> gauge
                        && Integer.valueOf(1).equals(gauge.value()));
    }

    @Override
    public long milliseconds() {
        return SYSTEM.milliseconds();
    }

    @Override
    public long nanoseconds() {
        return SYSTEM.nanoseconds() + skippedNanos;
    }

    @Override
    public void sleep(long millis) {
        SYSTEM.sleep(millis);
    }

    @Override
    public void waitObject(Object monitor, Supplier<Boolean> condition, long deadline) throws InterruptedException {
        SYSTEM.waitObject(monitor, condition, deadline);
    }
}
