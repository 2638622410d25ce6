package org.crier.gateway.bot.updates;

import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Text;
import org.crier.telegram.api.Update;

/** Updates that have arrived but are not fully answered, and the ids of those that are. */
@Singleton
class UpdateStore {
    /** Telegram repeats an update for 24 hours at most, and may use its id again after a silent week. */
    private static final Duration MEMORY = Duration.ofDays(2);

    /** @param unsent once it is handled: the answers that were still queued */
    @MongoEntity(collection = "Updates")
    record Entry(long id, Update update, Instant receivedAt, boolean handled, List<Text> unsent) {
        long chatId() {
            ChatMessage message = update.subject();
            Update.Membership membership = update.myChatMember();
            return message != null
                    ? message.chat().id()
                    : membership == null ? 0 : membership.chat().id();
        }
    }

    @MongoEntity(collection = "AnsweredUpdates")
    record Answered(long id, Instant at) {}

    private final OpenUpdateRepository open;
    private final AnsweredUpdateRepository answered;
    private final Clock clock;

    UpdateStore(OpenUpdateRepository open, AnsweredUpdateRepository answered, Clock clock) {
        this.open = open;
        this.answered = answered;
        this.clock = clock;
    }

    /** @return empty for one that is already here */
    Optional<Entry> add(Update update) {
        Entry entry = new Entry(update.updateId(), update, clock.instant(), false, List.of());
        return open.insertIfAbsent(entry) ? Optional.of(entry) : Optional.empty();
    }

    /** The oldest that are not in the window, and whose chats have room there. */
    List<Entry> waiting(UpdateWindow window) {
        return open.oldest(window.updateIds(), window.fullChats(), window.room());
    }

    List<Text> unsent(Entry entry) {
        return open.findByIdOptional(entry.id()).map(Entry::unsent).orElse(List.of());
    }

    boolean wasAnswered(Entry entry) {
        return answered.findByIdOptional(entry.id()).isPresent();
    }

    void handled(Entry entry, List<Text> unsent) {
        open.persistOrUpdate(new Entry(entry.id(), entry.update(), entry.receivedAt(), true, unsent));
    }

    void finish(Entry entry) {
        answered.persistOrUpdate(new Answered(entry.id(), clock.instant()));
        open.deleteById(entry.id());
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> answered.deleteBefore(clock.instant().minus(MEMORY)));
    }
}
