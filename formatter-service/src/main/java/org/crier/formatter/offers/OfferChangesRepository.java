package org.crier.formatter.offers;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.OfferChanges;
import org.crier.runtime.store.Documents;

/** Shared with the importer, like {@link OfferRepository}. */
@Singleton
public class OfferChangesRepository implements RecordRepository<OfferChanges, String> {

    void note(OfferChanges.Change change) {
        store().collection()
                .updateOne(
                        Filters.eq("_id", OfferChanges.ID),
                        Updates.pushEach(
                                "latest",
                                List.of(Documents.value(change)),
                                new PushOptions().slice(-OfferChanges.MOST_KEPT)),
                        new UpdateOptions().upsert(true));
    }
}
