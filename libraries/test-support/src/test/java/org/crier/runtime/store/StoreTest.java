package org.crier.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

class StoreTest {
    record Stop(String place, Instant at) {}

    record Trip(long id, String name, Instant start, List<Stop> stops, Set<Category> about) {}

    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00.123Z");
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Database database = TestDatabase.fresh();
    private final Store<Trip> trips = database.store("Trips", Trip.class);

    @Test
    void aRecordComesBackEqualAndItsTimesAreDates() {
        Trip trip = trip(5_000_000_000L, "$where.नमस्ते");
        trips.put(trip);
        assertThat(trips.get(trip.id())).contains(trip);
        assertThat(trips.find(Filters.lt("stops.at", NOON.plusSeconds(1)))).containsExactly(trip);
        assertThat(trips.collection().find().first())
                .containsEntry("start", Date.from(NOON))
                .doesNotContainKey("id");
    }

    @Test
    void putReplacesAndInsertDoesNot() {
        trips.putAll(List.of(trip(1, "old"), trip(2, "other"), trip(1, "new")));
        assertThat(trips.insert(trip(1, "late"))).isFalse();
        assertThat(trips.getAll(List.of(1L, 3L))).containsExactly(trip(1, "new"));
    }

    @Test
    void batchesCoverEveryMatchOnce() {
        trips.putAll(LongStream.range(0, 8).mapToObj(id -> trip(id, "t")).toList());
        List<List<Long>> batches = new ArrayList<>();
        trips.inBatches(
                Filters.gt("_id", 0),
                3,
                batch -> batches.add(batch.stream().map(Trip::id).toList()));
        assertThat(batches).containsExactly(List.of(1L, 2L, 3L), List.of(4L, 5L, 6L), List.of(7L));
    }

    @Test
    void aConditionalUpdateHappensOnce() {
        trips.put(trip(1, "open"));
        assertThat(trips.updateIf(Filters.eq("name", "open"), Updates.set("name", "taken")))
                .contains(trip(1, "taken"));
        assertThat(trips.updateIf(Filters.eq("name", "open"), Updates.set("name", "taken")))
                .isEmpty();
        assertThat(trips.update(2L, Updates.set("name", "absent"))).isFalse();
    }

    @Test
    void aLeaseKeepsOthersOutUntilItRunsOutOrIsReleased() {
        assertThat(leases("a", 0).hold("poll", MINUTE)).isTrue();
        assertThat(leases("a", 30).hold("poll", MINUTE)).isTrue();
        leases("b", 40).release("poll");
        assertThat(leases("b", 89).hold("poll", MINUTE)).isFalse();
        assertThat(leases("b", 90).hold("poll", MINUTE)).isTrue();
        assertThat(leases("a", 91).hold("poll", MINUTE)).isFalse();
        leases("b", 92).release("poll");
        assertThat(leases("a", 93).hold("poll", MINUTE)).isTrue();
    }

    @Test
    void ofReplicasThatRaceOneGetsTheLease() {
        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .filter(replica -> leases("r" + replica, 0).hold("poll", MINUTE))
                        .count())
                .isOne();
    }

    @Test
    void dataOfANewerReleaseIsRefused() {
        FormatVersion.check(database);
        database.store("Format", FormatVersion.Marker.class)
                .put(new FormatVersion.Marker("format", FormatVersion.CURRENT + 1));
        assertThatThrownBy(() -> FormatVersion.check(database))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("Run a newer release");
    }

    @Test
    void anEarlierFormatIsRaisedByAWriterAndNotByAReader() {
        Store<FormatVersion.Marker> markers = database.store("Format", FormatVersion.Marker.class);
        markers.put(new FormatVersion.Marker("format", 1));

        FormatVersion.check(database);
        assertThat(markers.get("format")).contains(new FormatVersion.Marker("format", 1));
        FormatVersion.checkAndRaise(database);
        assertThat(markers.get("format")).contains(new FormatVersion.Marker("format", 3));
    }

    private Leases leases(String holder, int second) {
        return new Leases(database, holder, Clock.fixed(NOON.plusSeconds(second), ZoneOffset.UTC));
    }

    private static Trip trip(long id, String name) {
        return new Trip(id, name, NOON, List.of(new Stop("gate", NOON)), Set.of(Category.WEBINAR));
    }
}
