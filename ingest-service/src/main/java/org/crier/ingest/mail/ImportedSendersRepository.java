package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.kit.store.RecordRepository;
import org.crier.model.ingest.ImportedSenders;

@Singleton
public class ImportedSendersRepository implements RecordRepository<ImportedSenders, String> {

    List<ImportedSenders> unproposed() {
        return list(Filters.eq("made", false));
    }

    void markProposed(String id) {
        store().update(id, Updates.set("made", true));
    }
}
