package org.crier.gateway.school.messages;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.gateway.people.Erasure;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

/** Keeps what staff have sent, for as long as parents can reply to it. */
@Singleton
public class PostRepository implements RecordRepository<Post, String>, Erasure {
    public static final Duration RETENTION = Duration.ofDays(180);

    private final Clock clock;

    public PostRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("state").indexed("at").indexed("senderChat").indexed("reminders.messageId");
    }

    public Optional<Post> get(String id) {
        return findByIdOptional(id);
    }

    /** @return the stored post, which is the earlier one if a request is handled again */
    public Post add(Post post) {
        insertIfAbsent(post);
        return get(post.id()).orElse(post);
    }

    /** Oldest first. A post lists all its families, so those that wait are read one at a time. */
    public List<String> idsIn(Post.State state) {
        return ids(Filters.eq("state", state.name()));
    }

    List<String> idsDueBy(Instant now) {
        return ids(Filters.and(Filters.eq("state", Post.State.SCHEDULED.name()), Filters.lte("options.sendAt", now)));
    }

    /** Empty if it has left that state meanwhile. */
    public Optional<Post> get(String id, Post.State state) {
        return get(id).filter(post -> post.state() == state);
    }

    private List<String> ids(Bson filter) {
        return mongoCollection()
                .find(filter, Document.class)
                .projection(Projections.include("at"))
                .sort(Sorts.ascending("at"))
                .map(post -> post.getString("_id"))
                .into(new ArrayList<>());
    }

    /** What waits and what has gone, newest first. */
    public List<Post> latestOf(long senderChat, int limit) {
        return listRange(
                Filters.and(
                        Filters.eq("senderChat", senderChat),
                        Filters.nin("state", Post.State.DECLINED.name(), Post.State.WITHDRAWN.name())),
                Sorts.descending("at"),
                0,
                limit);
    }

    /** The latest post for which its sender wrote this message, as content or as names. */
    public Optional<Post> madeFrom(long senderChat, long messageId) {
        return listRange(
                        Filters.and(
                                Filters.eq("senderChat", senderChat),
                                Filters.or(
                                        Filters.eq("parts.messageIds", messageId),
                                        Filters.eq("typedNames.messageId", messageId))),
                        Sorts.descending("at"),
                        0,
                        1)
                .stream()
                .findFirst();
    }

    /** The post with this id, or the one of which this is a reminder. */
    public Optional<Post> behind(String messageId) {
        return get(messageId)
                .or(() -> find(Filters.eq("reminders.messageId", messageId)).firstResultOptional());
    }

    public void addReminder(Post post, Post.Reminder reminder) {
        store().updateIf(
                        Filters.and(
                                Filters.eq("_id", post.id()), Filters.ne("reminders.messageId", reminder.messageId())),
                        Updates.push("reminders", Documents.value(reminder)));
    }

    /** Empty if the post has left its state meanwhile: of two admins who decide at once, one wins. */
    public Optional<Post> move(Post post, Post.State next, Addressees addressees) {
        return store().updateIf(
                        Filters.and(
                                Filters.eq("_id", post.id()),
                                Filters.eq("state", post.state().name())),
                        Updates.combine(
                                Updates.set("state", next.name()),
                                Updates.set("addressees", Documents.value(addressees))));
    }

    @Override
    public void erase(long chatId) {
        delete(Filters.eq("senderChat", chatId));
        store().inBatches(
                        Store.ALL,
                        20,
                        batch -> batch.stream()
                                .filter(post -> post.addressees().chats().contains(chatId))
                                .forEach(post -> store().update(
                                                post.id(),
                                                Updates.set(
                                                        "addressees",
                                                        Documents.value(post.addressees()
                                                                .without(chatId))))));
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> delete(Filters.lt("at", clock.instant().minus(RETENTION))));
    }
}
