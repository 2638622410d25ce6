package org.crier.gateway.college.policies;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.college.notices.TextFilters;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Policy;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Reads the formatter's policies. */
@Singleton
public class PolicyRepository implements RecordRepository<Policy, Integer> {

    public List<Policy> latestFirst() {
        return list(Store.ALL, Sorts.descending("_id"));
    }

    public Slice<Policy> search(@Nullable String text, int offset, int limit) {
        return slice(
                Filters.or(TextFilters.containing("title", text), TextFilters.containing("content", text)),
                Sorts.descending("_id"),
                offset,
                limit);
    }
}
