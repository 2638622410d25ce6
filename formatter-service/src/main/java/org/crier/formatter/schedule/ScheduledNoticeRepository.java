package org.crier.formatter.schedule;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

    /** Hands over the first fifty, and reads only two at a time, since each can have half a megabyte. */
    void forDueBy(Instant time, Consumer<ScheduledNotice> reader) {
        mongoCollection()
                .find(Filters.lte("sendAt", time))
                .sort(Sorts.ascending("sendAt"))
                .limit(50)
                .batchSize(2)
                .forEach(reader);
    }

    List<String> keysOf(String sourceId) {
        return mongoCollection()
                .distinct("_id", Filters.eq("notice.id", sourceId), String.class)
                .into(new ArrayList<>());
    }

    /** @return false if it was cancelled or replaced meanwhile */
    boolean markReleased(ScheduledNotice due) {
        return store().updateIf(Filters.and(unchanged(due), KEPT), Updates.set("released", true))
                .isPresent();
    }

    void remove(ScheduledNotice scheduled) {
        delete(unchanged(scheduled));
    }

    /** Its record is kept until {@code forgetAt}, so that a replay does not bring it back. Cancelling it again also stops a newer record that is still on its way. */
    void cancel(String id, Instant now, Instant forgetAt) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", id), Filters.eq("released", false)),
                        Updates.combine(
                                Updates.unset("notice"),
                                Updates.set("changedAt", now),
                                Updates.set("sendAt", forgetAt)));
    }

    private static Bson unchanged(ScheduledNotice scheduled) {
        return Filters.and(Filters.eq("_id", scheduled.id()), Filters.eq("changedAt", scheduled.changedAt()));
    }
}
