package org.crier.gateway.admin.writing;

import java.time.Instant;
import java.util.Objects;
import org.crier.model.notice.ScheduledNotice;

/**
 * A scheduled notice, from any source.
 *
 * @param changedAt when it was last given its words and its time
 */
public record WaitingNotice(String key, String title, Instant sendAt, Instant changedAt) {
    public static WaitingNotice of(WrittenNotice own) {
        return new WaitingNotice(own.key(), own.title(), Objects.requireNonNull(own.goesAt()), own.savedAt());
    }

    static WaitingNotice of(WrittenNoticeRepository.Outline own) {
        return new WaitingNotice(own.key(), own.title(), Objects.requireNonNull(own.goesAt()), own.savedAt());
    }

    static WaitingNotice of(ScheduledNotice scheduled) {
        return new WaitingNotice(
                scheduled.id(),
                Objects.requireNonNull(scheduled.notice()).title(),
                scheduled.sendAt(),
                scheduled.changedAt());
    }
}
