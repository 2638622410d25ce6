package org.crier.gateway.updates;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Text;
import org.crier.telegram.api.Update;

/** Updates that have arrived but are not fully answered, and the ids of those that are. */
@Singleton
class Inbox {
    /** Telegram repeats an update for 24 hours at most, and may use its id again after a silent week. */
    private static final Duration MEMORY = Duration.ofDays(2);

    /** @param unsent once it is handled: the answers that were still queued */
    record Entry(long id, Update update, Instant receivedAt, boolean handled, List<Text> unsent) {
        long chatId() {
            Update.Press press = update.callbackQuery();
            ChatMessage message = press == null ? update.message() : press.message();
            Update.Membership membership = update.myChatMember();
            return message != null
                    ? message.chat().id()
                    : membership == null ? 0 : membership.chat().id();
        }
    }

    record Answered(long id, Instant at) {}

    private final Store<Entry> open;
    private final Store<Answered> answered;
    private final Clock clock;

    Inbox(Database database, Clock clock) {
        this.open = database.store("Updates", Entry.class);
        this.answered = database.store("AnsweredUpdates", Answered.class).indexed("at");
        this.clock = clock;
    }

    /** @return empty for one that is already here */
    Optional<Entry> add(Update update) {
        Entry entry = new Entry(update.updateId(), update, clock.instant(), false, List.of());
        return open.insert(entry) ? Optional.of(entry) : Optional.empty();
    }

    List<Entry> waiting(Set<Long> except) {
        return open.find(Filters.nin("_id", except), Sorts.ascending("receivedAt", "_id"), 0, 500);
    }

    boolean wasAnswered(Entry entry) {
        return answered.get(entry.id()).isPresent();
    }

    void handled(Entry entry, List<Text> unsent) {
        open.put(new Entry(entry.id(), entry.update(), entry.receivedAt(), true, unsent));
    }

    void finish(Entry entry) {
        answered.put(new Answered(entry.id(), clock.instant()));
        open.delete(entry.id());
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        answered.deleteAll(Filters.lt("at", clock.instant().minus(MEMORY)));
    }
}
