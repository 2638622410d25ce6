package org.crier.formatter.offers;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Offer;
import org.crier.runtime.store.Documents;

/** Its queries all go through {@link #store}, which the importer supplies, since that runs without Quarkus. */
@Singleton
public class OfferRepository implements RecordRepository<Offer, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("updatedAt");
    }

    record Company(String id, String company) {}

    Optional<Offer> byId(String id) {
        return store().get(id);
    }

    long estimatedCount() {
        return store().collection().estimatedDocumentCount();
    }

    List<Company> companies() {
        return store().collection()
                .find()
                .projection(Projections.include("company"))
                .map(offer -> Documents.read(offer, Company.class))
                .into(new ArrayList<>());
    }

    /** Fails if an import or a mail has added students meanwhile. */
    boolean replace(Offer before, Offer after) {
        Bson untouched = Filters.and(
                Filters.eq("_id", before.id()),
                Filters.size("students", before.students().size()));
        return store().collection().replaceOne(untouched, Documents.of(after)).getMatchedCount() > 0;
    }

    /** The records that a mail of this time added to, or took from. */
    List<Offer> changedAt(Instant time) {
        return store().find(Filters.or(
                Filters.eq("students.placedAt", time),
                Filters.eq("withdrawn.at", time),
                Filters.eq("createdAt", time)));
    }
}
