package org.crier.formatter.offers;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** The writer of {@code PlacementOffers}: one record for each company, however it is spelt. */
@Singleton
public class OfferBook {
    private final Store<Offer> offers;
    private final Store<OfferChanges> changes;
    private final Map<String, Spelling> spellings = new HashMap<>();

    public OfferBook(Database database) {
        this.offers = database.offers().indexed("updatedAt");
        this.changes = database.store(OfferChanges.COLLECTION, OfferChanges.class);
    }

    /** Offers that are yet to be merged, under the id that their company's record gets. */
    public static Offer offer(
            String company,
            List<Offer.Position> roles,
            List<Offer.Placed> students,
            List<String> locations,
            @Nullable String joiningDate,
            Instant createdAt,
            Instant updatedAt) {
        return new Offer(
                Ids.of("offer", Companies.key(company)),
                company,
                roles,
                students,
                locations,
                joiningDate,
                createdAt,
                updatedAt);
    }

    /** @return whether the record changed */
    public boolean merge(Offer incoming) {
        while (true) {
            Optional<Offer> known = find(incoming);
            Offer merged = OfferMerge.into(known, incoming).offer();
            boolean changed = !known.equals(Optional.of(merged));
            if (!changed || known.map(before -> replace(before, merged)).orElseGet(() -> insert(merged))) {
                noteChange(merged);
                return changed;
            }
        }
    }

    Optional<Offer> find(Offer incoming) {
        return offers.get(incoming.id())
                .or(() -> otherSpelling(incoming.company()).flatMap(offers::get));
    }

    /** Where the name fits two companies, it is taken to be a third. */
    private synchronized Optional<String> otherSpelling(String company) {
        if (spellings.size() != offers.collection().estimatedDocumentCount()) {
            spellings.clear();
            offers.collection()
                    .find()
                    .projection(Projections.include("company"))
                    .forEach(offer -> spellings.put(offer.getString("_id"), Spelling.of(offer.getString("company"))));
        }
        Spelling sought = Spelling.of(company);
        List<String> ids = spellings.entrySet().stream()
                .filter(known -> known.getValue().sameCompany(sought))
                .map(Map.Entry::getKey)
                .toList();
        return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
    }

    private synchronized boolean insert(Offer offer) {
        boolean inserted = offers.insert(offer);
        spellings.put(offer.id(), Spelling.of(offer.company()));
        return inserted;
    }

    /** Fails if an import or a mail has added students meanwhile. */
    private boolean replace(Offer before, Offer after) {
        Bson untouched = Filters.and(
                Filters.eq("_id", before.id()),
                Filters.size("students", before.students().size()));
        return offers.collection().replaceOne(untouched, Documents.of(after)).getMatchedCount() > 0;
    }

    /** Also for a merge that changed nothing, since a crash may have come between the first one and its note. */
    private void noteChange(Offer offer) {
        OfferChanges.Change change = new OfferChanges.Change(Ids.of(Json.text(offer)), offer.id());
        if (!changes.get(OfferChanges.ID)
                .map(list -> list.latest().contains(change))
                .orElse(false)) {
            changes.collection()
                    .updateOne(
                            Filters.eq("_id", OfferChanges.ID),
                            Updates.pushEach(
                                    "latest",
                                    List.of(Documents.value(change)),
                                    new PushOptions().slice(-OfferChanges.MOST_KEPT)),
                            new UpdateOptions().upsert(true));
        }
    }
}
