package org.crier.formatter.archive;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;

@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("publishedAt").indexed("threadId").indexed("driveId").indexed("students.enrollment");
    }
}
