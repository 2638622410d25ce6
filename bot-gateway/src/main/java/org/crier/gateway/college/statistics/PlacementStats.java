package org.crier.gateway.college.statistics;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.model.DaemonThreads;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.jspecify.annotations.Nullable;

/** The statistics, from offers that are held in memory and read again only where they have changed. */
@Singleton
public class PlacementStats {
    private final OfferRepository stored;
    private final OfferChangesRepository changes;
    private final OfficialSnapshotRepository snapshots;
    private final BranchRanges batches;
    private final ZoneId zone;
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private List<OfferChanges.Change> seen = List.of();
    private @Nullable OfferSnapshot snapshot;

    public PlacementStats(
            OfferRepository stored,
            OfferChangesRepository changes,
            OfficialSnapshotRepository snapshots,
            Env env,
            Installation installation) {
        this.stored = stored;
        this.changes = changes;
        this.snapshots = snapshots;
        this.batches = BranchRanges.from(env);
        this.zone = installation.zone();
    }

    /** @throws InvalidInput for a batch that is not configured */
    public Statistics statistics(StatsFilter filter) {
        return snapshot().statistics(filter);
    }

    /** Names students, so it is for admins. */
    public byte[] csv(StatsFilter filter) {
        return PlacementsCsv.of(snapshot().counted(filter));
    }

    public List<Integer> batches() {
        return batches.years();
    }

    /** The institution's own figures for this batch, from its latest page. */
    public Optional<OfficialSnapshot.Batch> official(int batch) {
        return snapshots.latest().stream()
                .flatMap(snapshot -> snapshot.batches().stream())
                .filter(figures -> graduatesIn(figures.name(), batch))
                .findFirst();
    }

    /** Reads ahead of the first question, without holding up the start. */
    void warmUp(@Observes StartupEvent start) {
        new DaemonThreads("statistics")
                .newThread(() -> Outages.waitOut(() -> statistics(StatsFilter.NONE)))
                .start();
    }

    /** @param withStudents for an admin */
    public PlacementTotals totals(boolean withStudents) {
        return PlacementTotals.of(snapshot().offers(), withStudents);
    }

    synchronized OfferSnapshot snapshot() {
        // The changes are read before the offers, so a write in between is noticed next time.
        List<OfferChanges.Change> latest = changes.latest();
        if (snapshot != null && latest.equals(seen)) {
            return snapshot;
        }
        int known = seen.isEmpty() ? -1 : latest.indexOf(seen.get(seen.size() - 1));
        boolean listsAllSince = known >= 0 || (seen.isEmpty() && latest.size() < OfferChanges.MOST_KEPT);
        if (snapshot != null && listsAllSince) {
            List<String> ids = latest.stream()
                    .skip(known + 1L)
                    .map(OfferChanges.Change::offerId)
                    .distinct()
                    .toList();
            List<Offer> changed = stored.listByIds(ids);
            ids.stream()
                    .filter(id -> changed.stream().noneMatch(offer -> offer.id().equals(id)))
                    .forEach(offers::remove);
            keep(changed);
        } else {
            snapshot = null;
            offers.clear();
            stored.forAll(this::keep);
        }
        seen = latest;
        snapshot = new OfferSnapshot(offers.values(), batches, zone);
        return snapshot;
    }

    private void keep(List<Offer> read) {
        read.forEach(offer -> offers.put(offer.id(), offer));
    }

    /** The page says {@code 2026}, {@code 2025-26} or {@code Batch 2022-2026}: the last number is the year. */
    private static boolean graduatesIn(String name, int year) {
        return name.matches("(?s).*(?<!\\d)(%d|%02d)\\D*".formatted(year, year % 100));
    }
}
