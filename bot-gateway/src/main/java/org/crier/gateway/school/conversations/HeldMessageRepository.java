package org.crier.gateway.school.conversations;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.messages.PostPart;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.runtime.store.Documents;

/** Keeps each message until it is passed on, so that a restart loses none. */
@Singleton
public class HeldMessageRepository implements RecordRepository<HeldMessage, String>, Erasure {
    private static final Duration RETENTION = Duration.ofDays(3);

    private final Clock clock;

    public HeldMessageRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("batch");
    }

    /** In the order of their arrival. */
    List<HeldMessage> of(String batch) {
        return list(Filters.eq("batch", batch), Sorts.ascending("at"));
    }

    List<String> unaskedBefore(Instant time) {
        return list(Filters.and(Filters.eq("asked", false), Filters.lt("at", time))).stream()
                .map(HeldMessage::batch)
                .distinct()
                .toList();
    }

    void markAsked(String batch) {
        mongoCollection().updateMany(Filters.eq("batch", batch), Updates.set("asked", true));
    }

    /** @return whether that message is held */
    boolean replace(String id, PostPart edit) {
        return store().update(id, Updates.set("part", Documents.value(edit)));
    }

    /** @return false if somebody else was first */
    boolean remove(List<HeldMessage> messages) {
        return delete(Filters.in("_id", messages.stream().map(HeldMessage::id).toList())) > 0;
    }

    @Override
    public void erase(long chatId) {
        delete(Filters.or(
                Filters.eq("chatId", chatId),
                Filters.eq("thread.staffChat", chatId),
                Filters.eq("thread.parentChat", chatId)));
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> delete(Filters.lt("at", clock.instant().minus(RETENTION))));
    }
}
