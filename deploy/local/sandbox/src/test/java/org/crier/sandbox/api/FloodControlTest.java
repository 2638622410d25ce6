package org.crier.sandbox.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.crier.sandbox.wire.Refusal;
import org.crier.testing.TestClock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodControlTest {
    private final TestClock clock = new TestClock("2026-03-02T09:00:00Z");
    private final FloodControl flood = new FloodControl(Rates.TELEGRAM, clock);

    @ParameterizedTest
    @CsvSource({"5, 0, false, 62", "-5, 0, false, 22", "1, 1, false, 1815", "1, 1, true, 60500"})
    void aMinuteOfTryingGetsTheRateAndOneBurst(long firstChat, int chatStep, boolean paid, int expected) {
        int admitted = 0;
        for (int attempt = 0; attempt < 120_000; attempt++) {
            admitted += admits(firstChat + (long) attempt * chatStep, paid) ? 1 : 0;
            clock.advance(Duration.ofNanos(500_000));
        }
        assertThat(admitted).isEqualTo(expected);
    }

    private boolean admits(long chat, boolean paid) {
        try {
            flood.admit(chat, paid);
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }
}
