package org.crier.gateway.school.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnswerRetentionTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    @Test
    void anAnswerIsKept180Days() {
        PostAnswerRepository repository = new PostAnswerRepository(clock);
        repository.persist(new PostAnswer("id", "post", "child", 7, "Mira Holt", "Yes", clock.instant()));

        clock.advance(Duration.ofDays(180));
        repository.forgetOld();
        assertThat(repository.count()).isOne();
        clock.advance(Duration.ofMillis(1));
        repository.forgetOld();
        assertThat(repository.count()).isZero();
    }
}
