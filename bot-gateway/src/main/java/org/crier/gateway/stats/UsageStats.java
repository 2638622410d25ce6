package org.crier.gateway.stats;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bson.Document;
import org.crier.runtime.store.Database;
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

    private final Database database;
    private final Clock clock;
    private @Nullable Counted last;

    public UsageStats(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counting reads every notice, so the answer is kept while their number stays the same, for a minute at most. */
    public synchronized NoticeCounts notices() {
        Instant now = clock.instant();
        if (last == null
                || last.at().plus(FRESH).isBefore(now)
                || last.counts().totalPosts() != database.notices().collection().estimatedDocumentCount()) {
            last = new Counted(countNotices(), now);
        }
        return last.counts();
    }

    public UserCounts users() {
        long active = database.users().count(Filters.eq("active", true));
        long total = Math.max(active, database.users().collection().estimatedDocumentCount());
        return new UserCounts(total, active, total - active);
    }

    private NoticeCounts countNotices() {
        Map<String, Long> byType = new TreeMap<>();
        long total = 0;
        long sent = 0;
        for (Document notice :
                database.notices().collection().find().projection(Projections.include("category", "messageId"))) {
            byType.merge(notice.get("category", "unknown"), 1L, Long::sum);
            total++;
            sent += notice.get("messageId") == null ? 0 : 1;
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
