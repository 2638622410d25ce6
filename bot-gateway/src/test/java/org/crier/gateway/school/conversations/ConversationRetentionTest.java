package org.crier.gateway.school.conversations;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConversationRetentionTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    @Test
    void aMessageWaitsThreeDaysForItsChild() {
        HeldMessageRepository repository = new HeldMessageRepository(clock);
        repository.persist(new HeldMessage(
                "id",
                "batch",
                7,
                new PostPart(List.of(1L), "", "Text", "Hello", List.of()),
                null,
                "",
                true,
                clock.instant()));

        clock.advance(Duration.ofDays(3));
        repository.forgetOld();
        assertThat(repository.count()).isOne();
        clock.advance(Duration.ofMillis(1));
        repository.forgetOld();
        assertThat(repository.count()).isZero();
    }

    @Test
    void aConversationIsKept180Days() {
        RelayedReplyRepository repository = new RelayedReplyRepository(new PostRepository(clock), clock);
        repository.persist(RelayedReply.opening(6, "Ms Okafor", 7, List.of(), "", clock.instant()));

        clock.advance(Duration.ofDays(180));
        repository.forgetOld();
        assertThat(repository.count()).isOne();
        clock.advance(Duration.ofMillis(1));
        repository.forgetOld();
        assertThat(repository.count()).isZero();
    }
}
