package org.crier.gateway.admin.writing;

import com.mongodb.client.FindIterable;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.ScheduledNotice;

/** Reads the formatter's schedule. */
@Singleton
public class ScheduledNoticeRepository implements RecordRepository<ScheduledNotice, String> {
    private static final Bson WAITING = Filters.exists("notice");

    /** Soonest first. Of each notice only the id, the source and the title are read. */
    public Slice<ScheduledNotice> waiting(int offset, int limit) {
        return new Slice<>(
                outlines(WAITING)
                        .sort(Sorts.ascending("sendAt"))
                        .skip(offset)
                        .limit(limit)
                        .into(new ArrayList<>()),
                count(WAITING));
    }

    Optional<ScheduledNotice> waiting(String key) {
        return Optional.ofNullable(
                outlines(Filters.and(Filters.eq("_id", key), WAITING)).first());
    }

    private FindIterable<ScheduledNotice> outlines(Bson filter) {
        return mongoCollection()
                .find(filter)
                .projection(Projections.include(
                        "notice.id", "notice.source", "notice.title", "sendAt", "changedAt", "released"));
    }
}
