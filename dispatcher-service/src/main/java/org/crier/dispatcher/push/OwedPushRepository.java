package org.crier.dispatcher.push;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;

@Singleton
public class OwedPushRepository implements RecordRepository<OwedPushRepository.OwedPush, String> {
    /**
     * A push that one device has yet to get, when another of the same person has it.
     *
     * @param id from the device and the push's tag, so that a revision takes the place of what it revises
     */
    @MongoEntity(collection = "OwedPushes")
    record OwedPush(String id, long chatId, String endpoint, String messageId, Push push, int tries, Instant dueAt) {
        static String idOf(String endpoint, Push push) {
            return Ids.of(endpoint, push.notification().tag());
        }
    }

    @Override
    public void ensureIndexes() {
        store().indexed("dueAt");
    }

    List<OwedPush> due(Instant now, int most) {
        return listRange(Filters.lte("dueAt", now), Sorts.ascending("dueAt"), 0, most);
    }

    /** Like {@link #settle}, leaves alone a revision that has taken its place. */
    void postpone(OwedPush owed, Instant dueAt) {
        store().updateIf(same(owed), Updates.combine(Updates.set("dueAt", dueAt), Updates.inc("tries", 1)));
    }

    void settle(OwedPush owed) {
        delete(same(owed));
    }

    long erase(long chatId) {
        return delete(Filters.eq("chatId", chatId));
    }

    private static Bson same(OwedPush owed) {
        return Filters.and(Filters.eq("_id", owed.id()), Filters.eq("messageId", owed.messageId()));
    }
}
