package org.crier.gateway.relay;

import com.mongodb.client.model.Filters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.posts.Posts;
import org.crier.gateway.reports.Deliveries;
import org.crier.model.delivery.LedgerRow;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Knows which conversation a message in somebody's chat belongs to. */
@Singleton
public class Threads implements Erasure {
    static final String PREFIX = Deliveries.ASIDE + "reply-";

    private final Store<Relayed> relayed;
    private final Store<LedgerRow> ledger;
    private final Posts posts;
    private final Clock clock;

    public Threads(Database database, Posts posts, Clock clock) {
        this.relayed = database.store("RelayedReplies", Relayed.class).indexed("at");
        this.ledger = database.deliveries();
        this.posts = posts;
        this.clock = clock;
    }

    /** The id at the dispatcher of the message that this chat got under Telegram's id. */
    Optional<String> deliveredAs(long chatId, long telegramId) {
        return ledger.first(Filters.and(Filters.eq("chatId", chatId), Filters.eq("telegramIds", telegramId)))
                .map(LedgerRow::messageId);
    }

    /** The conversation that a reply to this message continues, or for a post begins. */
    Optional<Relayed> of(String messageId, long chatId) {
        return relayed.get(messageId)
                .or(() -> posts.get(messageId)
                        .map(post -> new Relayed(
                                post.id(),
                                post.senderChat(),
                                post.signature(),
                                chatId,
                                post.addressees().childIds(),
                                post.title(),
                                post.at())));
    }

    /** @param childIds narrowed to this parent's own */
    void add(String id, Relayed thread, List<String> childIds) {
        relayed.put(new Relayed(
                id,
                thread.staffChat(),
                thread.signature(),
                thread.parentChat(),
                childIds,
                thread.subject(),
                clock.instant()));
    }

    @Override
    public void erase(long chatId) {
        relayed.deleteAll(Filters.or(Filters.eq("staffChat", chatId), Filters.eq("parentChat", chatId)));
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        relayed.deleteAll(Filters.lt("at", clock.instant().minus(Posts.RETENTION)));
    }
}
