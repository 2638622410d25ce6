package org.crier.gateway.school.drafts;

import com.mongodb.client.model.Filters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.messages.Post;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.model.InvalidInput;

/** Keeps one draft for each chat, until it has lain untouched for three days. */
@Singleton
public class DraftRepository implements RecordRepository<Draft, Long>, Erasure {
    static final Duration RETENTION = Duration.ofDays(3);

    private final Clock clock;

    public DraftRepository(Clock clock) {
        this.clock = clock;
    }

    Draft begin(Request request) {
        return save(new Draft(
                request.chatId(),
                request.id(),
                List.of(),
                List.of(),
                List.of(),
                true,
                clock.instant(),
                null,
                List.of()));
    }

    /** Makes a draft again of a post that was taken back. */
    Draft reopen(Request request, Post post) {
        return save(new Draft(
                request.chatId(),
                request.id(),
                post.parts(),
                post.addressees().childIds(),
                List.of(),
                false,
                clock.instant(),
                post.options(),
                post.typedNames()));
    }

    /** @throws InvalidInput if they have none */
    Draft open(Request request) {
        return of(request.chatId()).orElseThrow(() -> new InvalidInput("You have no draft. /sendmsg starts one."));
    }

    Optional<Draft> of(long chatId) {
        return findByIdOptional(chatId)
                .filter(draft -> !draft.touchedAt().isBefore(clock.instant().minus(RETENTION)));
    }

    /** The draft that a pressed button belongs to. Its argument is the draft's tag, then the button's own. */
    Draft pressed(Request request) {
        return of(request.chatId())
                .filter(draft -> request.argument().startsWith(draft.tag()))
                .orElseThrow(() -> new InvalidInput(
                        "That button belongs to a draft that is finished. /sendmsg starts a new one."));
    }

    Draft save(Draft draft) {
        persistOrUpdate(draft.touched(clock.instant()));
        return draft;
    }

    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> delete(Filters.lt("touchedAt", clock.instant().minus(RETENTION))));
    }
}
