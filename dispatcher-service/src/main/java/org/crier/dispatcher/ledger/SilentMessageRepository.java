package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SilentMessageRepository implements RecordRepository<SilentMessage, String> {
    /** An edit shows no unread mark, so a message that may have been read by now is left alone. */
    private static final Duration OPEN_FOR = Duration.ofHours(6);

    /** For as long as a recall can change the message. */
    private static final Duration KEPT = Duration.ofDays(3);

    private final Clock clock;

    public SilentMessageRepository(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("chatId").indexed("sentAt");
    }

    public Map<Long, SilentMessage> openIn(Collection<Long> chats) {
        return chats.isEmpty()
                ? Map.of()
                : list(Filters.and(
                                Filters.in("chatId", chats),
                                Filters.eq("open", true),
                                Filters.gt("sentAt", clock.instant().minus(OPEN_FOR))))
                        .stream()
                        .collect(Collectors.toMap(SilentMessage::chatId, message -> message, (one, other) -> other));
    }

    public void closeIn(Collection<Long> chats) {
        if (!chats.isEmpty()) {
            mongoCollection()
                    .updateMany(
                            Filters.and(Filters.in("chatId", chats), Filters.eq("open", true)),
                            Updates.set("open", false));
        }
    }

    public void removeOld() {
        delete(Filters.lt("sentAt", clock.instant().minus(KEPT)));
    }

    public long erase(long chatId) {
        return delete(Filters.eq("chatId", chatId));
    }
}
