package org.crier.gateway.http.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TokenRevocationServiceTest {
    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");

    @BeforeEach
    void emptyDatabase() {
        TestDatabase.ofService();
    }

    private final Tokens tokens = new Tokens(new MasterSecret("a".repeat(32)), clock);
    private final TokenRevocationService replica =
            new TokenRevocationService(new RevokedTokenRepository(), tokens, clock);
    private final String token = tokens.issue("cron", Tokens.PUBLISHER, Duration.ofHours(1));

    @Test
    void aRevocationReachesOtherReplicasAndOutlivesARestart() {
        TokenRevocationService other = new TokenRevocationService(new RevokedTokenRepository(), tokens, clock);
        replica.revoke(token);
        other.learnFromOtherReplicas();

        assertThat(List.of(replica, other, new TokenRevocationService(new RevokedTokenRepository(), tokens, clock)))
                .allMatch(each -> each.idIfValid(token).isEmpty());
        assertThat(replica.idIfValid(tokens.issue("cron", Tokens.PUBLISHER, Duration.ofHours(1))))
                .isPresent();
    }

    @Test
    void aTokenExpires() {
        assertThat(replica.idIfValid(token)).isPresent();
        clock.advance(Duration.ofHours(1));
        assertThat(replica.idIfValid(token)).isEmpty();
    }

    @Test
    void anotherInstallationsTokenIsRefused() {
        String foreign =
                new Tokens(new MasterSecret("b".repeat(32)), clock).issue("cron", Tokens.ADMIN, Duration.ofHours(1));
        assertThat(replica.idIfValid(foreign)).isEmpty();
        assertThatThrownBy(() -> replica.revoke(foreign)).isInstanceOf(InvalidInput.class);
    }
}
