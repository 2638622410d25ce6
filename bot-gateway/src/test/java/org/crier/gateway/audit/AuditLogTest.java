package org.crier.gateway.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditLogTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");
    private final AuditLog audit = new AuditLog(new AuditEntryRepository(), clock);

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    @Test
    void aRequestThatIsHandledAgainIsRecordedOnce() {
        audit.record("request-1", new Actor("Asha", 71L), "sent", "a photo");
        audit.record("request-1", new Actor("Asha", 71L), "sent", "a photo");

        assertThat(audit.export().rows())
                .containsExactly(List.of("2026-03-02T10:00:00+05:30", "Asha", "71", "sent", "a photo"));
    }

    @Test
    void erasingKeepsTheDeedsWithoutTheAccount() {
        audit.record("request-1", new Actor("Asha", 71L), "sent", "“Hello” to chat 712");
        clock.advance(Duration.ofMinutes(1));
        audit.record("request-2", new Actor("Ravi", 712L), "sent", "“Hello” to chat 71");

        audit.erase(71);

        assertThat(audit.page(0, 10).entries())
                .extracting(entry -> entry.actor().name() + ": " + entry.detail())
                .containsExactly("Ravi: “Hello” to an erased chat", "(erased): “Hello” to chat 712");
    }
}
