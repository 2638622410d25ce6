package org.crier.ingest.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RemoteTest {
    private static Remote within(Duration timeout) {
        return new Remote("http://127.0.0.1", timeout, Map.of(), false);
    }

    @Test
    void anAnswerThatStallsMidwayIsAPassingFailure() throws IOException {
        try (PipedOutputStream server = new PipedOutputStream()) {
            InputStream body = new PipedInputStream(server);
            server.write('[');
            assertThatThrownBy(() -> within(Duration.ofMillis(50)).call(() -> body))
                    .hasMessageContaining("timed out")
                    .isInstanceOfSatisfying(
                            RemoteFailure.class,
                            failure -> assertThat(failure.passing()).isTrue());
        }
    }

    @Test
    void anOversizedAnswerIsRefused() {
        assertThatThrownBy(() -> within(Duration.ofMinutes(1)).call(() -> new ByteArrayInputStream(new byte[13 << 20])))
                .hasMessageContaining("larger than 12 MB");
    }
}
