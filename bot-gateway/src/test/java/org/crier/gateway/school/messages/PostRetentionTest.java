package org.crier.gateway.school.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.crier.gateway.audit.Actor;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PostRetentionTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    @Test
    void aPostIsKept180Days() {
        PostRepository repository = new PostRepository(clock);
        repository.persist(new Post(
                "id",
                7,
                Actor.client("test"),
                "Ms Okafor",
                List.of(),
                new Addressees(List.of()),
                Post.State.PUBLISHED,
                clock.instant(),
                null,
                List.of(),
                List.of()));

        clock.advance(Duration.ofDays(180));
        repository.forgetOld();
        assertThat(repository.count()).isOne();
        clock.advance(Duration.ofMillis(1));
        repository.forgetOld();
        assertThat(repository.count()).isZero();
    }
}
