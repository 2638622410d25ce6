package org.crier.dispatcher;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicReference;

/** A clock that runs, as pacing needs, and can also skip ahead. */
public final class SkippingClock extends Clock {
    private final AtomicReference<Duration> offset;

    SkippingClock(String start) {
        offset = new AtomicReference<>(Duration.between(Instant.now(), Instant.parse(start)));
    }

    public void skip(Duration duration) {
        offset.updateAndGet(duration::plus);
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(offset.get());
    }

    @Override
    public ZoneId getZone() {
        return ZoneId.of("Asia/Kolkata");
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException();
    }
}
