package org.crier.formatter.offers;

import io.quarkus.mongodb.panache.common.MongoEntity;
import org.crier.model.placement.Offer;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code OfferEntries}: what one notice, or one import, says of one company's offers. A company's record in
 * {@code PlacementOffers} is its entries merged in order.
 *
 * @param noticeId null for an import
 * @param withdraws these students lose their offers
 * @param number orders the entries of one time
 */
@MongoEntity(collection = "OfferEntries")
record OfferEntry(String id, @Nullable String noticeId, String recordId, Offer offer, boolean withdraws, int number) {}
