package org.crier.dispatcher.ledger;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

/** The writer of {@code FanOuts}. */
@Singleton
public class FanOuts {
    private final Store<FanOut> store;
    private final LoadingCache<String, Optional<FanOut>> recent;
    private final Clock clock;

    public FanOuts(Database database, Clock clock) {
        this.store = database.store("FanOuts", FanOut.class)
                .indexed("cutoff")
                .indexed("noticeId")
                .indexed("recalling")
                .indexed("soleRecipient");
        // Short-lived, so that a recall on another replica takes hold here within a second.
        this.recent = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofSeconds(1))
                .maximumSize(200)
                .build(store::get);
        this.clock = clock;
    }

    /** The message's record: a new one, or the one from when it was first seen. */
    public FanOut open(FormattedNotice message) {
        FanOut fresh = FanOut.of(message, clock.instant());
        FanOut record = store.insert(fresh) ? fresh : store.get(message.id()).orElseThrow();
        recent.put(record.id(), Optional.of(record));
        return record;
    }

    public void finish(String id, int telegramTotal, int pushTotal) {
        change(
                id,
                Updates.set("finishedAt", clock.instant()),
                Updates.set("telegramTotal", telegramTotal),
                Updates.set("pushTotal", pushTotal));
    }

    /** As it was at most a second ago. */
    public Optional<FanOut> cached(String id) {
        return recent.get(id);
    }

    /** @param id a message's, or a notice's for its latest message */
    public Optional<FanOut> find(String id) {
        return store.get(id)
                .or(() -> store.find(Filters.eq("noticeId", id), Sorts.descending("cutoff"), 0, 1).stream()
                        .findFirst());
    }

    public Store<FanOut> store() {
        return store;
    }

    public void stop(String id, String reason) {
        change(id, Updates.set("stopped", reason));
    }

    public void recall(String id) {
        change(
                id,
                Updates.set("stopped", "recalled"),
                Updates.set("recalledAt", clock.instant()),
                Updates.set("recalling", true));
    }

    public void recallDone(String id) {
        change(id, Updates.set("recalling", false));
    }

    public void archive(String id, List<DeliveryReport.Tally> tallies) {
        change(id, Updates.set("archived", Documents.value(tallies)), Updates.unset("body"));
    }

    /** Removes the words of the messages that were this person's alone. */
    public long erase(long chatId) {
        Bson blank = Updates.combine(
                Updates.unset("body"), Updates.unset("soleRecipient"), Updates.set("title", "An erased message"));
        long erased = store.collection()
                .updateMany(Filters.eq("soleRecipient", chatId), blank)
                .getModifiedCount();
        recent.invalidateAll();
        return erased;
    }

    private void change(String id, Bson... updates) {
        store.update(id, Updates.combine(updates));
        recent.invalidate(id);
    }
}
