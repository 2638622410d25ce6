package org.crier.gateway.college.statistics;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.crier.gateway.people.UserSearchRepository;
import org.jspecify.annotations.Nullable;

/** How many notices and users there are. */
@Singleton
public class UsageStats {
    private static final Duration FRESH = Duration.ofMinutes(1);

    /** @param pendingToSend stored but not sent, as silent notices are */
    @JsonNaming(SnakeCaseStrategy.class)
    public record NoticeCounts(long totalPosts, long sentToTelegram, long pendingToSend, List<OfType> postTypes) {}

    public record OfType(@JsonProperty("_id") String type, long count) {}

    @JsonNaming(SnakeCaseStrategy.class)
    public record UserCounts(long totalUsers, long activeUsers, long inactiveUsers) {}

    private record Counted(NoticeCounts counts, Instant at) {}

    private final NoticeCountRepository notices;
    private final UserSearchRepository users;
    private final Clock clock;
    private @Nullable Counted last;

    public UsageStats(NoticeCountRepository notices, UserSearchRepository users, Clock clock) {
        this.notices = notices;
        this.users = users;
        this.clock = clock;
    }

    /** Counting reads every notice, so the answer is kept while their number stays the same, for a minute at most. */
    public synchronized NoticeCounts notices() {
        Instant now = clock.instant();
        if (last == null
                || last.at().plus(FRESH).isBefore(now)
                || last.counts().totalPosts() != notices.estimatedCount()) {
            last = new Counted(countNotices(), now);
        }
        return last.counts();
    }

    public UserCounts users() {
        long active = users.countActive();
        long total = Math.max(active, users.estimatedCount());
        return new UserCounts(total, active, total - active);
    }

    private NoticeCounts countNotices() {
        Map<String, Long> byType = new TreeMap<>();
        long total = 0;
        long sent = 0;
        for (NoticeCountRepository.Outline notice : notices.outlines()) {
            byType.merge(Objects.toString(notice.category(), "unknown"), 1L, Long::sum);
            total++;
            sent += notice.messageId() == null ? 0 : 1;
        }
        return new NoticeCounts(
                total,
                sent,
                total - sent,
                byType.entrySet().stream()
                        .map(type -> new OfType(type.getKey(), type.getValue()))
                        .sorted(Comparator.comparingLong(OfType::count).reversed())
                        .toList());
    }
}
