package org.crier.formatter.archive;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class ReadingRepository implements RecordRepository<ReadingRecord, String> {

    @Override
    public void ensureIndexes() {
        store().indexed("threadId").indexed("driveKey");
    }
}
