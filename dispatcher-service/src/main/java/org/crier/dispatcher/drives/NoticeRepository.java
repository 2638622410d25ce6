package org.crier.dispatcher.drives;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RecalledNotice;

/** Reads the formatter's notices. */
@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {
    private static final String[] LONG_FIELDS = {"students", "fullText", "publicText"};

    /** Without its list and its long texts. */
    Optional<Notice> outline(String id) {
        return listWhere("_id", id, LONG_FIELDS).stream().findFirst();
    }

    /** The newest notice of a thread that stands and was sent. */
    Optional<Notice> lastSentIn(String threadId) {
        return listWhere("threadId", threadId, LONG_FIELDS).stream()
                .filter(notice -> !notice.superseded() && notice.messageId() != null)
                .max(Comparator.comparing(Notice::publishedAt));
    }

    /** False for the id in a message that another service wrote. */
    public boolean known(String noticeId) {
        return count(Filters.eq("_id", noticeId)) > 0 || recalled(noticeId);
    }

    public boolean recalled(String noticeId) {
        return mongoDatabase().getCollection(RecalledNotice.COLLECTION).countDocuments(Filters.eq("_id", noticeId)) > 0;
    }
}
