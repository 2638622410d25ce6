package org.crier.gateway.school.messages;

import com.mongodb.client.model.Filters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.people.Erasure;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.kit.topics.ServiceMessage;

/** Knows which conversation a message in somebody's chat belongs to. */
@Singleton
public class RelayedReplyRepository implements RecordRepository<RelayedReply, String>, Erasure {
    static final String PREFIX = ServiceMessage.ASIDE.id("reply-");

    private final PostRepository posts;
    private final Clock clock;

    public RelayedReplyRepository(PostRepository posts, Clock clock) {
        this.posts = posts;
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("at");
    }

    /** The conversation that a reply to this message continues, or for a post begins. */
    Optional<RelayedReply> of(String messageId, long chatId) {
        return findByIdOptional(messageId)
                .or(() -> posts.get(messageId)
                        .map(post -> new RelayedReply(
                                post.id(),
                                post.senderChat(),
                                post.signature(),
                                chatId,
                                post.addressees().childIds(),
                                post.title(),
                                post.at())));
    }

    /** @param childIds narrowed to this parent's own */
    void add(String id, RelayedReply thread, List<String> childIds) {
        persistOrUpdate(new RelayedReply(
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
        delete(Filters.or(Filters.eq("staffChat", chatId), Filters.eq("parentChat", chatId)));
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> delete(Filters.lt("at", clock.instant().minus(PostRepository.RETENTION))));
    }
}
