package org.crier.formatter.offers;

import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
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
}
