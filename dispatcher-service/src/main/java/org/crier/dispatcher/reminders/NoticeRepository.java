package org.crier.dispatcher.reminders;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RecalledNotice;

/** Reads the formatter's notices. */
@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {

    Optional<Notice> latestWithDeadline(String threadId) {
        return find(
                        Filters.and(Filters.eq("threadId", threadId), Filters.exists("facts.deadline")),
                        Sorts.descending("publishedAt"))
                .firstResultOptional();
    }

    /** The latest first. */
    List<String> postingThreads(String driveId) {
        return find(
                        Filters.and(
                                Filters.eq("driveId", driveId),
                                Filters.eq("category", Category.JOB_POSTING.wireName())),
                        Sorts.descending("publishedAt"))
                .list()
                .stream()
                .map(Notice::threadId)
                .distinct()
                .toList();
    }

    /** Oldest first, without their texts. */
    public List<Notice> ofDrive(String driveId) {
        return mongoCollection()
                .find(Filters.eq("driveId", driveId))
                .projection(Projections.exclude("message", "fullText", "publicText"))
                .sort(Sorts.ascending("publishedAt"))
                .into(new ArrayList<>());
    }

    public boolean recalled(String noticeId) {
        return mongoDatabase().getCollection(RecalledNotice.COLLECTION).countDocuments(Filters.eq("_id", noticeId)) > 0;
    }
}
