package org.crier.gateway.college.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.store.Database;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlacementStatsTest {
    private final Database database = TestDatabase.ofService();
    private final Env env = new Env(Map.of());
    private final PlacementStats stats = new PlacementStats(
            new OfferRepository(),
            new OfferChangesRepository(),
            new OfficialSnapshotRepository(),
            env,
            Installation.from(env));

    @Test
    void figuresAreKeptUntilAnOfferChanges() {
        write(SampleOffers.QUILLON, "a");
        Statistics first = stats.statistics(StatsFilter.NONE);
        assertThat(stats.statistics(StatsFilter.NONE)).isSameAs(first);

        write(SampleOffers.TESSARA, "a", "b");

        assertThat(stats.statistics(StatsFilter.NONE).overall().highestPackage())
                .isEqualTo(20);
        assertThat(stats.statistics(StatsFilter.NONE).uniqueCompanies()).isEqualTo(2);
    }

    @Test
    void everythingIsReadAgainOnceTheLastChangeSeenHasLeftTheList() {
        write(SampleOffers.QUILLON, "a");
        stats.statistics(StatsFilter.NONE);
        database.offers().put(SampleOffers.UNPAID);

        write(SampleOffers.TESSARA, "z");

        assertThat(stats.statistics(StatsFilter.NONE).uniqueCompanies()).isEqualTo(3);
    }

    @Test
    void officialFiguresComeFromTheLatestPageAndTheRightBatch() {
        database.officialSnapshots()
                .putAll(List.of(
                        snapshot(SampleOffers.AUGUST, "2026-27", "2025-26"), snapshot(SampleOffers.JULY, "2026")));

        assertThat(stats.official(2026)).map(OfficialSnapshot.Batch::name).contains("2025-26");
        assertThat(stats.official(2025)).isEmpty();
    }

    private static OfficialSnapshot snapshot(Instant at, String... batches) {
        return new OfficialSnapshot(
                at.toString(),
                "hash",
                at,
                null,
                null,
                List.of(),
                Arrays.stream(batches)
                        .map(name -> new OfficialSnapshot.Batch(name, false, List.of(), List.of()))
                        .toList());
    }

    private void write(Offer offer, String... marks) {
        database.offers().put(offer);
        database.store(OfferChanges.COLLECTION, OfferChanges.class)
                .put(new OfferChanges(
                        OfferChanges.ID,
                        Arrays.stream(marks)
                                .map(mark -> new OfferChanges.Change(mark, offer.id()))
                                .toList()));
    }
}
