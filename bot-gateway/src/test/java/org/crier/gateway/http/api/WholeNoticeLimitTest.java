package org.crier.gateway.http.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WholeNoticeLimitTest {
    private final WholeNoticeLimit limit = new WholeNoticeLimit();
    private final CompletableFuture<String> notice = new CompletableFuture<>();
    private final AtomicInteger admitted = new AtomicInteger();

    @Test
    void threeReadAtOnceThirtyTwoWaitAndTheNextIsRefused() throws InterruptedException {
        List<Thread> readers =
                Stream.generate(() -> new Thread(this::read)).limit(3 + 32).toList();
        for (Thread reader : readers) {
            reader.start();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(1))
                    .until(() -> reader.getState() == Thread.State.WAITING
                            || reader.getState() == Thread.State.TIMED_WAITING);
        }

        assertThat(admitted).hasValue(3);
        assertThatThrownBy(() -> limit.inTurn(admitted::get)).hasMessageContaining("Many people are opening notices");

        notice.complete("read");
        for (Thread reader : readers) {
            reader.join();
        }
        assertThat(admitted).hasValue(35);
    }

    private void read() {
        limit.inTurn(() -> {
            admitted.incrementAndGet();
            return notice.join();
        });
    }
}
