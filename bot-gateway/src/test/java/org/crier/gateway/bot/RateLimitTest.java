package org.crier.gateway.bot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.crier.testing.TestClock;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");
    private final RateLimit limit = new RateLimit(2, clock);

    @Test
    void theAllowanceReturnsAMinuteAfterTheFirstCall() {
        assertThat(limit.count("one")).isEqualTo(new RateLimit.Verdict(true, 2, 1, 60));
        clock.advance(Duration.ofSeconds(45));
        assertThat(limit.count("one")).isEqualTo(new RateLimit.Verdict(true, 2, 0, 15));
        assertThat(limit.count("one")).isEqualTo(new RateLimit.Verdict(false, 2, 0, 15));
        assertThat(limit.count("other").allowed()).isTrue();
        clock.advance(Duration.ofSeconds(15));
        assertThat(limit.count("one")).isEqualTo(new RateLimit.Verdict(true, 2, 1, 60));
    }
}
