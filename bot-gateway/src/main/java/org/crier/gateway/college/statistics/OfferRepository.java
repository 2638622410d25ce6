package org.crier.gateway.college.statistics;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.crier.gateway.college.notices.TextFilters;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Offer;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Reads the formatter's offers. */
@Singleton
public class OfferRepository implements RecordRepository<Offer, String> {

    void forAll(Consumer<List<Offer>> reader) {
        store().inBatches(Store.ALL, 500, reader);
    }

    /** Latest first. */
    public Slice<Offer> search(
            @Nullable String company, @Nullable String role, @Nullable String location, int offset, int limit) {
        return slice(
                Filters.and(
                        TextFilters.containing("company", company),
                        TextFilters.containing("roles.role", role),
                        TextFilters.containing("locations", location)),
                Sorts.descending("updatedAt", "_id"),
                offset,
                limit);
    }
}
