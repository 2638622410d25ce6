package org.crier.gateway.admin.writing;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.crier.kit.store.RecordRepository;

@Singleton
public class WrittenNoticeRepository implements RecordRepository<WrittenNotice, String> {
    /** Newest first. */
    public List<WrittenNotice> drafts() {
        return listRange(Filters.exists("goesAt", false), Sorts.descending("savedAt"), 0, 50);
    }

    /** @return false, having changed nothing, if it has been sent meanwhile */
    boolean saveDraft(WrittenNotice draft) {
        return insertIfAbsent(draft)
                || mongoCollection()
                                .replaceOne(
                                        Filters.and(Filters.eq("_id", draft.id()), Filters.exists("goesAt", false)),
                                        draft)
                                .getMatchedCount()
                        > 0;
    }

    List<WrittenNotice> sentOrScheduled() {
        return list(Filters.exists("goesAt"));
    }

    List<WrittenNotice> expired(Instant sentBefore, Instant savedBefore) {
        return list(Filters.or(
                Filters.lt("goesAt", sentBefore),
                Filters.and(Filters.exists("goesAt", false), Filters.lt("savedAt", savedBefore))));
    }
}
