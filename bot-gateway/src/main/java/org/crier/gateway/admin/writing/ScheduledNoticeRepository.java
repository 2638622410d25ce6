package org.crier.gateway.admin.writing;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.ScheduledNotice;

/** Reads the formatter's schedule. */
@Singleton
public class ScheduledNoticeRepository implements RecordRepository<ScheduledNotice, String> {
    /** Soonest first. */
    public Slice<ScheduledNotice> waiting(int offset, int limit) {
        return slice(Filters.exists("notice"), Sorts.ascending("sendAt"), offset, limit);
    }
}
