package org.crier.gateway.college.statistics;

import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.OfferChanges;

@Singleton
public class OfferChangesRepository implements RecordRepository<OfferChanges, String> {

    List<OfferChanges.Change> latest() {
        return findByIdOptional(OfferChanges.ID).map(OfferChanges::latest).orElse(List.of());
    }
}
