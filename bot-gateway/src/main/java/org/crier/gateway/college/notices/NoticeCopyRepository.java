package org.crier.gateway.college.notices;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.bson.conversions.Bson;
import org.crier.gateway.delivery.RecallableCopies;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.DispatcherApi;

@Singleton
class NoticeCopyRepository implements RecordRepository<NoticeCopy, String>, RecallableCopies, Erasure {
    /** Telegram lets a bot delete a message for this long. */
    private static final Duration DELETABLE_FOR = Duration.ofDays(2);

    private static final String DUE = "dueAt";
    private static final String SENT = "telegramIds";

    private final Clock clock;

    NoticeCopyRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed(DUE).indexed("noticeId").indexed("chatId").indexed("askedAt");
    }

    /** Whether an equal copy is still on its way to that chat. */
    boolean waiting(NoticeCopy copy) {
        return count(Filters.and(
                        Filters.eq("chatId", copy.chatId()),
                        Filters.eq("noticeId", copy.noticeId()),
                        Filters.eq("kind", copy.kind().name()),
                        copy.topic() == null ? Filters.exists("topic", false) : Filters.eq("topic", copy.topic()),
                        copy.fileId() == null ? Filters.exists("fileId", false) : Filters.eq("fileId", copy.fileId()),
                        Filters.exists(DUE)))
                > 0;
    }

    List<NoticeCopy> longestDue(Set<Long> exceptChats, int limit) {
        return listRange(
                Filters.and(Filters.gte(DUE, Instant.EPOCH), Filters.nin("chatId", exceptChats)),
                Sorts.ascending(DUE),
                0,
                limit);
    }

    void addSent(NoticeCopy copy, long telegramId, boolean last) {
        Bson sent = Updates.addToSet(SENT, telegramId);
        store().update(copy.id(), last ? Updates.combine(sent, Updates.unset(DUE)) : sent);
    }

    void removeSent(NoticeCopy copy, long telegramId) {
        store().update(copy.id(), Updates.pull(SENT, telegramId));
    }

    void markDone(NoticeCopy copy) {
        store().update(copy.id(), Updates.unset(DUE));
    }

    void markDue(NoticeCopy copy) {
        store().update(copy.id(), Updates.set(DUE, clock.instant()));
    }

    @Override
    public DispatcherApi.Recalled recall(String noticeId) {
        Bson ofNotice = Filters.eq("noticeId", noticeId);
        Bson sent = Filters.and(ofNotice, Filters.exists(SENT + ".0"));
        Bson deletable = Filters.and(sent, Filters.gt("askedAt", clock.instant().minus(DELETABLE_FOR)));
        long stopped = count(Filters.and(ofNotice, Filters.exists(DUE), Filters.exists(SENT + ".0", false)));
        long shown = count(sent);
        long deleting = mongoCollection()
                .updateMany(deletable, Updates.set(DUE, clock.instant()))
                .getMatchedCount();
        return new DispatcherApi.Recalled((int) stopped, (int) deleting, (int) Math.max(0, shown - deleting));
    }

    void deleteAskedBefore(Instant time) {
        delete(Filters.lt("askedAt", time));
    }

    @Override
    public void erase(long chatId) {
        delete(Filters.eq("chatId", chatId));
    }
}
