package org.crier.dispatcher.drives;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.crier.model.drive.Drive;
import org.crier.model.drive.LaterNews;
import org.crier.model.drive.Posting;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Finds what stands now of a notice whose message goes out late: after quiet hours, in a digest, or on a retry. */
@Singleton
public class NoticeNowFinder {

    /**
     * @param messageId the message that tells its standing version, or the notice that has replaced it
     * @param news what has changed since. A notice that amends a posting is compared with that posting's present terms
     * @param postingText the message of its drive's posting, with the terms that stand now
     */
    public record NoticeNow(
            @Nullable String messageId,
            LaterNews news,
            @Nullable String postingText) {

        public boolean replaces(String other) {
            return messageId != null && !messageId.equals(other);
        }
    }

    private final NoticeRepository notices;
    private final DriveRepository drives;

    /** Thousands of deliveries of one notice are let go together. */
    private final LoadingCache<String, Optional<NoticeNow>> recent;

    public NoticeNowFinder(NoticeRepository notices, DriveRepository drives) {
        this.notices = notices;
        this.drives = drives;
        this.recent = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofMillis(300))
                .maximumSize(100)
                .build(this::read);
    }

    /** Empty for a message that is no notice's. */
    public Optional<NoticeNow> of(@Nullable String noticeId) {
        return noticeId == null ? Optional.empty() : recent.get(noticeId);
    }

    private Optional<NoticeNow> read(String noticeId) {
        return notices.outline(noticeId).map(notice -> {
            Drive drive = drives.outline(Drive.idOf(notice.driveId(), notice.threadId()))
                    .orElse(null);
            DriveChange change = notice.facts().change();
            Category category = change != null
                            && change.amendsPosting()
                            && (notice.facts().deadline() != null
                                    || notice.facts().eligibility() != null)
                    ? Category.JOB_POSTING
                    : notice.category();
            return new NoticeNow(
                    (notice.superseded() ? notices.lastSentIn(notice.threadId()).orElse(notice) : notice).messageId(),
                    new LaterNews(noticeId, category, notice.facts(), drive),
                    Optional.ofNullable(drive == null || category != Category.JOB_POSTING ? null : drive.posting())
                            .map(Posting::noticeId)
                            .flatMap(notices::outline)
                            .map(Notice::message)
                            .orElse(null));
        });
    }
}
