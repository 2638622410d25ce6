package org.crier.gateway.school.conversations;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.messages.PostRepository;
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
        store().indexed("at").indexed("writerChat", "written.messageIds");
    }

    /** The conversation that a reply to this message continues, or for a post begins. */
    Optional<RelayedReply> of(String messageId, long chatId) {
        return findByIdOptional(messageId)
                .or(() -> posts.behind(messageId)
                        .map(post -> RelayedReply.opening(
                                post.senderChat(),
                                post.signature(),
                                chatId,
                                post.addressees().childIdsOf(chatId),
                                post.title(),
                                post.at())));
    }

    /** @param childIds narrowed to this parent's own */
    void add(String id, RelayedReply thread, List<String> childIds, long writerChat, PostPart written) {
        persistOrUpdate(new RelayedReply(
                id,
                thread.staffChat(),
                thread.signature(),
                thread.parentChat(),
                childIds,
                thread.subject(),
                clock.instant(),
                writerChat,
                written));
    }

    /** The latest version of this message that was passed on, once for each reader. */
    List<RelayedReply> passing(long writerChat, long messageId) {
        Set<Long> readers = new HashSet<>();
        return list(
                        Filters.and(Filters.eq("writerChat", writerChat), Filters.eq("written.messageIds", messageId)),
                        Sorts.descending("at"))
                .stream()
                .filter(reply -> readers.add(reply.staffChat()))
                .toList();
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
