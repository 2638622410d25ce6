package org.crier.gateway.school.reports;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;

/** Keeps answers for as long as posts. */
@Singleton
public class PostAnswerRepository implements RecordRepository<PostAnswer, String>, Erasure {
    private final Clock clock;

    public PostAnswerRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("postId").indexed("chatId").indexed("at");
    }

    /** Replaces this parent's earlier answer for the child. */
    void record(Post post, String childId, long chatId, String parent, String choice) {
        persistOrUpdate(new PostAnswer(
                Ids.of(post.id(), childId, String.valueOf(chatId)),
                post.id(),
                childId,
                chatId,
                parent,
                choice,
                clock.instant()));
    }

    Map<String, List<PostAnswer>> byChild(Post post) {
        return list(Filters.eq("postId", post.id()), Sorts.ascending("at")).stream()
                .collect(Collectors.groupingBy(PostAnswer::childId));
    }

    @Override
    public void erase(long chatId) {
        delete(Filters.eq("chatId", chatId));
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> delete(Filters.lt("at", clock.instant().minus(PostRepository.RETENTION))));
    }
}
