package org.crier.telegram.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PacerTest {
    private static final Instant NOW = Instant.parse("2026-03-02T04:30:00Z");

    private final Clock clock = Clock.fixed(NOW, ZoneOffset.UTC);
    private final HeldBook book = new HeldBook();

    /** Gives a slot only when the test does, and notes what was asked for. */
    private static final class HeldBook implements SlotBook {
        final BlockingQueue<Duration> asked = new LinkedBlockingQueue<>();
        final BlockingQueue<Instant> closings = new LinkedBlockingQueue<>();
        final Semaphore grants = new Semaphore(0);

        @Override
        public Instant book(Duration length) {
            asked.add(length);
            grants.acquireUninterruptibly();
            return NOW.minusSeconds(1);
        }

        @Override
        public void closeUntil(Instant time) {
            closings.add(time);
        }

        Duration next() throws InterruptedException {
            return asked.poll(30, TimeUnit.SECONDS);
        }
    }

    @Test
    void booksJustUnderTheRateAndATenthOfASecondAtMost() throws Exception {
        try (Pacer pacer = new Pacer(book, clock, 30)) {
            List<CompletableFuture<Boolean>> turns = new ArrayList<>(List.of(pacer.turn(false)));
            Duration one = book.next();
            for (int i = 0; i < 7; i++) {
                turns.add(pacer.turn(false));
            }
            book.grants.release(4);
            CompletableFuture.allOf(turns.toArray(CompletableFuture<?>[]::new)).get(30, TimeUnit.SECONDS);

            assertThat(one.multipliedBy(30)).isBetween(Duration.ofMillis(1001), Duration.ofMillis(1020));
            assertThat(book.asked).containsExactly(one.multipliedBy(3), one.multipliedBy(3), one);
        }
    }

    @Test
    void anUrgentTurnOvertakesThoseThatWait() throws Exception {
        List<String> order = new CopyOnWriteArrayList<>();
        try (Pacer pacer = new Pacer(book, clock, 30)) {
            CompletableFuture<?>[] turns = Stream.of("first", "second", "urgent")
                    .map(name -> pacer.turn(name.equals("urgent")).thenRun(() -> order.add(name)))
                    .toArray(CompletableFuture<?>[]::new);
            book.grants.release(3);
            CompletableFuture.allOf(turns).get(30, TimeUnit.SECONDS);
        }
        assertThat(order).containsExactly("urgent", "first", "second");
    }

    @Test
    void aPauseClosesTheBookAndVoidsSlotsAlreadyBooked() throws Exception {
        try (Pacer pacer = new Pacer(book, clock, 30)) {
            CompletableFuture<Boolean> turn = pacer.turn(true);
            book.next();
            pacer.pause(Duration.ofSeconds(7));
            pacer.pause(Duration.ofSeconds(2));
            book.grants.release();

            assertThat(book.closings.poll(30, TimeUnit.SECONDS)).isEqualTo(NOW.plusSeconds(7));
            assertThat(turn).isNotDone();
        }
    }
}
