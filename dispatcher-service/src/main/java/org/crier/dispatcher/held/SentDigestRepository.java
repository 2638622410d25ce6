package org.crier.dispatcher.held;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SentDigestRepository implements RecordRepository<SentDigest, String> {
    /** A day longer than a recall can change the digest. */
    private static final Duration KEPT = Duration.ofDays(3);

    private final Clock clock;

    public SentDigestRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("messageIds").indexed("chatId").indexed("sentAt");
    }

    public List<SentDigest> naming(String messageId, Instant since, int limit) {
        return find(naming(messageId, since)).range(0, limit - 1).list();
    }

    public long countNaming(String messageId, Instant since) {
        return count(naming(messageId, since));
    }

    /** Does not bring back the digest of somebody who has been forgotten meanwhile. */
    public void replace(SentDigest digest) {
        update(digest);
    }

    public void removeOld() {
        delete(Filters.lt("sentAt", clock.instant().minus(KEPT)));
    }

    long erase(long chatId) {
        return delete(Filters.eq("chatId", chatId));
    }

    private static Bson naming(String messageId, Instant since) {
        return Filters.and(Filters.eq("messageIds", messageId), Filters.gt("sentAt", since));
    }
}
