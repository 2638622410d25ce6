package org.crier.formatter.drives;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;

@Singleton
public class DriveRepository implements RecordRepository<Drive, String> {
    public void takeOut(Notice recalled) {
        Optional.ofNullable(recalled.driveId())
                .flatMap(this::findByIdOptional)
                .ifPresent(drive -> persistOrUpdate(drive.without(recalled)));
    }

    @Override
    public void ensureIndexes() {
        store().indexed("activeAt");
    }
}
