package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class OfferEntryRepository implements RecordRepository<OfferEntry, String> {

    @Override
    public void ensureIndexes() {
        store().indexed("noticeId").indexed("recordId");
    }
}
