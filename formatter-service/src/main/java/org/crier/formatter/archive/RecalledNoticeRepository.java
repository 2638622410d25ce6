package org.crier.formatter.archive;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RecalledNotice;

@Singleton
public class RecalledNoticeRepository implements RecordRepository<RecalledNotice, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("jobId");
    }

    /** Those of a thread that are not erased. */
    public List<Notice> ofThread(String threadId) {
        return list(Filters.eq("notice.threadId", threadId)).stream()
                .map(RecalledNotice::notice)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The notices whose messages the dispatcher has recalled. */
    public List<String> recalledAtDispatcher() {
        return mongoDatabase()
                .getCollection("FanOuts")
                .distinct(
                        "noticeId", Filters.and(Filters.exists("recalledAt"), Filters.exists("noticeId")), String.class)
                .into(new ArrayList<>());
    }
}
