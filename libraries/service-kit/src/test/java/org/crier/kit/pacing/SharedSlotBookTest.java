package org.crier.kit.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.crier.runtime.store.Database;
import org.crier.telegram.pacing.SlotBook;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

class SharedSlotBookTest {
    private static final Duration SLOT = Duration.ofMillis(40);

    private final TestClock clock = new TestClock("2026-03-02T04:30:00Z");
    private final Instant start = clock.instant();
    private final Database database = TestDatabase.fresh();
    private final SlotBook gateway = new SharedSlotBook(database, clock);
    private final SlotBook dispatcher = new SharedSlotBook(database, clock);

    @Test
    void sendersWhoBookAtOnceGetEverySlotOnce() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<Callable<Instant>> bookings = IntStream.range(0, 60)
                .<Callable<Instant>>mapToObj(i -> () -> new SharedSlotBook(database, clock).book(SLOT))
                .toList();
        List<Instant> slots = new ArrayList<>();
        for (Future<Instant> slot : threads.invokeAll(bookings)) {
            slots.add(slot.get());
        }
        threads.shutdown();

        assertThat(slots)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 60)
                        .mapToObj(i -> start.plus(SLOT.multipliedBy(i)))
                        .toList());
    }

    @Test
    void aSlightlyLateSenderKeepsItsPlaceButIdleTimeIsNotSavedUp() {
        gateway.book(SLOT);
        clock.advance(SLOT.plus(SlotBook.GRACE));
        assertThat(dispatcher.book(SLOT)).isEqualTo(start.plus(SLOT));

        clock.advance(Duration.ofMinutes(1));
        assertThat(dispatcher.book(SLOT)).isEqualTo(clock.instant());
    }

    @Test
    void oneSendersPauseHoldsTheOthersAndIsNeverShortened() {
        gateway.book(SLOT);
        gateway.closeUntil(start.plusSeconds(9));
        dispatcher.closeUntil(start.plusSeconds(2));

        assertThat(dispatcher.book(SLOT)).isEqualTo(start.plusSeconds(9));
    }

    @Test
    void aPauseCountsBeforeAnythingWasBooked() {
        gateway.closeUntil(start.plusSeconds(9));

        assertThat(dispatcher.book(SLOT)).isEqualTo(start.plusSeconds(9));
    }

    @Test
    void withoutTheDatabaseASenderStillKeepsToTheRate() {
        MongoServer server = new MongoServer(new MemoryBackend());
        MongoClient gone = MongoClients.create(server.bindAndGetConnectionString());
        SlotBook alone = new SharedSlotBook(new Database(gone.getDatabase("gone")), clock);
        gone.close();
        server.shutdownNow();

        assertThat(List.of(alone.book(SLOT), alone.book(SLOT))).containsExactly(start, start.plus(SLOT));
    }

    @Test
    void eachGroupHasATimetableOfItsOwnUntilItIsIdle() {
        SharedSlotBook one = new SharedSlotBook(database, "Parts", "-1", clock);
        SharedSlotBook other = new SharedSlotBook(database, "Parts", "-2", clock);
        assertThat(List.of(one.book(SLOT), other.book(SLOT), one.book(SLOT)))
                .containsExactly(start, start, start.plus(SLOT));

        clock.advance(Duration.ofMinutes(2));
        one.book(SLOT);
        one.removeIdle();
        assertThat(database.mongo().getCollection("Parts").countDocuments()).isEqualTo(1);
    }
}
