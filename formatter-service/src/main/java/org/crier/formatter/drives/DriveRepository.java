package org.crier.formatter.drives;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.drive.Drive;

@Singleton
public class DriveRepository implements RecordRepository<Drive, String> {

    @Override
    public void ensureIndexes() {
        store().indexed("activeAt")
                .indexed("standings.students")
                .indexed("posting.deadline")
                .indexed("posting.postedAt")
                .indexed("posting.threadIds")
                .indexed("posting.jobId");
    }
}
