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

    /** Those of this notice's thread or time of publication that are not erased. */
    public List<Notice> relatedTo(Notice notice) {
        return list(Filters.or(
                        Filters.eq("notice.threadId", notice.threadId()),
                        Filters.eq("notice.publishedAt", notice.publishedAt())))
                .stream()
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
