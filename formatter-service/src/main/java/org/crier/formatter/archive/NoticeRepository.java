package org.crier.formatter.archive;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.NoticeWords;

@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {

    @Override
    public void ensureIndexes() {
        store().indexed("publishedAt")
                .indexed("threadId")
                .indexed("driveId")
                .indexed("facts.deadline")
                .indexed("facts.company")
                .indexed("superseded", "publishedAt", "_id")
                .indexed("category", "superseded", "publishedAt", "_id")
                .indexed(NoticeWords.FIELD);
    }
}
