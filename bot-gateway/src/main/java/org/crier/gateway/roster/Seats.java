package org.crier.gateway.roster;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

/** Which account has used which link. */
@Singleton
public class Seats implements RecordRepository<Seat, String> {
    private final Clock clock;

    public Seats(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        store().indexed("chatId");
    }

    public Seat get(String adultId) {
        return findByIdOptional(adultId).orElse(Seat.unused(adultId));
    }

    /** By adult. One whose link was never used or revoked has none. */
    public Map<String, Seat> all() {
        return listAll().stream().collect(Collectors.toMap(Seat::id, seat -> seat));
    }

    /** The chat of each adult who has joined. */
    public Map<String, Long> chats() {
        Map<String, Long> chats = new HashMap<>();
        for (Seat seat : listAll()) {
            if (seat.chatId() != null) {
                chats.put(seat.id(), seat.chatId());
            }
        }
        return chats;
    }

    List<Seat> of(long chatId) {
        return list(Filters.eq("chatId", chatId));
    }

    /** @return whether the seat is now this chat's; of two who try at once, one gets it */
    boolean take(String adultId, int issue, long chatId) {
        insertIfAbsent(Seat.unused(adultId));
        Bson free = Filters.and(
                Filters.eq("_id", adultId),
                Filters.eq("issue", issue),
                Filters.or(Filters.exists("chatId", false), Filters.eq("chatId", chatId)));
        return store().updateIf(
                        free, Updates.combine(Updates.set("chatId", chatId), Updates.min("joinedAt", clock.instant())))
                .isPresent();
    }

    /** Voids the link of this issue and frees the seat for the next. */
    void reissue(Seat seat) {
        insertIfAbsent(Seat.unused(seat.id()));
        store().updateIf(
                        Filters.and(Filters.eq("_id", seat.id()), Filters.eq("issue", seat.issue())),
                        Updates.combine(Updates.inc("issue", 1), Updates.unset("chatId"), Updates.unset("joinedAt")));
    }
}
