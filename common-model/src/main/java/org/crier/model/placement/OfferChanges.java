package org.crier.model.placement;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/**
 * The one document that lists the latest writes to {@code PlacementOffers}, oldest first. A reader that keeps the
 * offers in memory learns from one look-up by id whether any changed, and which.
 */
@MongoEntity(collection = OfferChanges.COLLECTION)
public record OfferChanges(String id, List<Change> latest) {
    public static final String COLLECTION = "PlacementOfferChanges";
    public static final String ID = "latest";
    public static final int MOST_KEPT = 200;

    /** @param mark different for every write */
    public record Change(String mark, String offerId) {}
}
