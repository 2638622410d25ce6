package org.crier.kit.pacing;

import com.mongodb.WriteConcern;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Supplier;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.crier.telegram.pacing.LocalSlotBook;
import org.crier.telegram.pacing.SlotBook;
import org.jboss.logging.Logger;

/**
 * The timetable in the database, which makes every gateway and dispatcher share the bot's one rate limit. It relies
 * on their clocks agreeing. While the database is away, each process keeps to the limit by itself.
 */
public final class SharedSlotBook implements SlotBook {
    private static final Logger LOG = Logger.getLogger(SharedSlotBook.class);

    private static final String FREE = "freeMicros";
    private static final Duration ALONE_AFTER_FAULT = Duration.ofSeconds(10);

    record Timetable(String id, long freeMicros) {}

    private final Store<Timetable> store;
    private final String id;
    private final Clock clock;
    private final SlotBook own;
    private Instant aloneUntil = Instant.EPOCH;

    public SharedSlotBook(Database database, Clock clock) {
        this(database, "SendingRate", "telegram", clock);
    }

    SharedSlotBook(Database database, String collection, String id, Clock clock) {
        this.id = id;
        // A booking is worthless a moment later, so it need not wait for the disk or for other members.
        this.store = new Database(database.mongo().withWriteConcern(WriteConcern.W1.withJournal(false)))
                .store(collection, Timetable.class);
        this.clock = clock;
        this.own = new LocalSlotBook(clock);
    }

    @Override
    public Instant book(Duration length) {
        return shared(() -> Instant.EPOCH.plus(bookMicros(length.toNanos() / 1000), ChronoUnit.MICROS))
                .orElseGet(() -> own.book(length));
    }

    @Override
    public void closeUntil(Instant time) {
        own.closeUntil(time);
        shared(() -> store.collection()
                .updateOne(Filters.eq("_id", id), Updates.max(FREE, micros(time)), new UpdateOptions().upsert(true)));
    }

    /** Removes this collection's timetables in which nothing has been booked for a minute. */
    void removeIdle() {
        shared(() -> store.deleteAll(Filters.lt(FREE, micros(clock.instant().minusSeconds(60)))));
    }

    private Bson own(Bson filter) {
        return Filters.and(Filters.eq("_id", id), filter);
    }

    private long bookMicros(long length) {
        while (true) {
            Instant now = clock.instant();
            long late = micros(now.minus(GRACE));
            Document before =
                    store.collection().findOneAndUpdate(own(Filters.gte(FREE, late)), Updates.inc(FREE, length));
            if (before != null) {
                return Documents.read(before, Timetable.class).freeMicros();
            }
            if (store.updateIf(own(Filters.lt(FREE, late)), Updates.set(FREE, micros(now) + length))
                    .isPresent()) {
                return micros(now);
            }
            store.insert(new Timetable(id, 0));
        }
    }

    private <T> Optional<T> shared(Supplier<T> call) {
        try {
            return clock.instant().isBefore(aloneUntil) ? Optional.empty() : Optional.of(call.get());
        } catch (RuntimeException e) {
            LOG.warnf("Pacing alone for a while, since the database does not answer: %s", e.toString());
            aloneUntil = clock.instant().plus(ALONE_AFTER_FAULT);
            return Optional.empty();
        }
    }

    private static long micros(Instant time) {
        return time.getEpochSecond() * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND);
    }
}
