package org.crier.gateway.bot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ChatQueuesTest {
    private final ChatQueues queues = new ChatQueues();

    @Test
    void aChatWaitsForItsOwnWorkOnly() throws Exception {
        CompletableFuture<String> slow = new CompletableFuture<>();
        CompletableFuture<String> first = queues.add(1, Duration.ZERO, () -> slow);
        CompletableFuture<String> second = queues.add(
                1, Duration.ZERO, () -> CompletableFuture.completedFuture("after " + slow.getNow("nothing")));

        assertThat(queues.add(2, Duration.ZERO, () -> CompletableFuture.completedFuture("other")))
                .isCompletedWithValue("other");
        assertThat(second).isNotDone();

        slow.complete("slow");
        assertThat(first).isCompletedWithValue("slow");
        assertThat(second.get(30, TimeUnit.SECONDS)).isEqualTo("after slow");
    }

    @Test
    void aFailureDoesNotStopTheChat() throws Exception {
        CompletableFuture<String> failed = queues.add(1, Duration.ZERO, () -> {
            throw new IllegalStateException("broken");
        });

        assertThat(queues.add(1, Duration.ZERO, () -> CompletableFuture.completedFuture("next"))
                        .get(30, TimeUnit.SECONDS))
                .isEqualTo("next");
        assertThat(failed).isCompletedExceptionally();
    }

    @Test
    void theRestDelaysTheNextWorkButNotTheResult() {
        assertThat(queues.add(1, Duration.ofHours(1), () -> CompletableFuture.completedFuture("first")))
                .isCompletedWithValue("first");
        assertThat(queues.add(1, Duration.ZERO, () -> CompletableFuture.completedFuture("second")))
                .isNotDone();
    }
}
