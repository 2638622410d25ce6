package org.crier.formatter.schedule;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.ScheduledNotice;

@Singleton
public class ScheduledNoticeRepository implements RecordRepository<ScheduledNotice, String> {
    private static final Bson KEPT = Filters.exists("notice");

    @Override
    public void ensureIndexes() {
        store().indexed("sendAt");
    }

    List<ScheduledNotice> dueBy(Instant time) {
        return listRange(Filters.lte("sendAt", time), Sorts.ascending("sendAt"), 0, 50);
    }

    /** @return false if it was cancelled or replaced meanwhile */
    boolean markReleased(ScheduledNotice due) {
        return store().updateIf(Filters.and(unchanged(due), KEPT), Updates.set("released", true))
                .isPresent();
    }

    void remove(ScheduledNotice scheduled) {
        delete(unchanged(scheduled));
    }

    /** Its record is kept until {@code forgetAt}, so that a replay does not bring it back. */
    void cancel(String id, Instant now, Instant forgetAt) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", id), Filters.eq("released", false), KEPT),
                        Updates.combine(
                                Updates.unset("notice"),
                                Updates.set("changedAt", now),
                                Updates.set("sendAt", forgetAt)));
    }

    private static Bson unchanged(ScheduledNotice scheduled) {
        return Filters.and(Filters.eq("_id", scheduled.id()), Filters.eq("changedAt", scheduled.changedAt()));
    }
}
